#include "jobs/batch.hpp"

#include "base/strings.hpp"
#include "math/curve/notation.hpp"
#include "math/torsion/rational_torsion.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors {
namespace {

struct Answers {
  std::string rows;
  Frequencies<Word> frequencies;
  std::vector<std::string> complaints;
};

Answers answer(const std::vector<Entry>& entries, const RowFormat* format) {
  Answers answers;
  for (const Entry& entry : entries) {
    std::string label;
    try {
      const RationalCurve curve = entry.parse(label);
      const Torsion<Rational> torsion = rational_torsion(curve);
      answers.frequencies.add_curve(torsion.group, false);
      if (format == nullptr) continue;
      const std::array row{
          count_cell(entry.line.number),
          text_cell(label),
          Cell{Cell::Kind::text, to_string(curve)},
          json_cell(structure(torsion.group)),
          count_cell(order(torsion.group)),
          Cell{Cell::Kind::json,
               to_json(std::span(torsion.generators).first(generator_count(torsion.group)))}};
      format->append(answers.rows, row);
      answers.rows += '\n';

    } catch (const InputError& error) {
      answers.complaints.push_back("line " + std::to_string(entry.line.number) +
                                   (label.empty() ? "" : " (" + excerpt(label) + ")") + ": " +
                                   error.what());
    }
  }
  return answers;
}

}  // namespace

BatchTotals run_batch(CurveFile& file, std::optional<Format> format, const Control& control,
                      const Sink& out, const Sink& complain) {
  const RowFormat rows(format.value_or(Format::table), {{"line", 6, true},
                                                        {"label", 10},
                                                        {"curve", 32},
                                                        {"structure"},
                                                        {"torsion_order", 0, true},
                                                        {"generators"}});

  BatchTotals totals;
  std::string header = format ? rows.header() : "";
  ordered_pipeline(
      control.threads,
      [&] {
        auto entries = file.next_entries();
        return entries.empty() ? std::nullopt : std::optional(std::move(entries));
      },
      [&](const std::vector<Entry>& entries) { return answer(entries, format ? &rows : nullptr); },
      [&](const Answers& answers) {
        out(std::exchange(header, {}));
        out(answers.rows);
        for (const std::string& complaint : answers.complaints) complain(complaint);
        totals.frequencies += answers.frequencies;
        totals.bad += std::ssize(answers.complaints);
      });
  out(header);
  return totals;
}

}  // namespace ectors
