#include "jobs/batch.hpp"

#include "base/strings.hpp"
#include "math/curve/notation.hpp"
#include "math/torsion/rational_torsion.hpp"
#include "output/point_writer.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors {
namespace {

struct Answers {
  std::string rows;
  Frequencies<Word> frequencies;
  std::vector<std::string> complaints;
  /// How the first bare numbers were read, if there were any.
  std::string reading;
};

std::string reading_of(const Entry& entry, const GivenCurve& curve) {
  return "nothing names the numbers of line " + std::to_string(entry.line.number) +
         ", so they are read as " + excerpt(equation_of(curve)) +
         ": two are a, b and five are a1, a2, a3, a4, a6. To say otherwise, add a header or give "
         "--columns, such as --columns c4,c6";
}

Answers answer(const std::vector<Entry>& entries, const RowFormat* format) {
  Answers answers;
  for (const Entry& entry : entries) {
    std::string label;
    try {
      const GivenCurve curve = entry.parse(label);
      if (answers.reading.empty() && entry.is_bare()) answers.reading = reading_of(entry, curve);
      const Torsion<Rational> torsion = rational_torsion(curve);
      answers.frequencies.add_curve(torsion.group, false);
      if (format == nullptr) continue;
      const std::array row{
          count_cell(entry.line.number),
          text_cell(label),
          Cell{Cell::Kind::text,
               curve.pointed() == nullptr ? to_string(curve) : curve.pointed()->curve().equation()},
          json_cell(structure(torsion.group)),
          count_cell(order(torsion.group)),
          PointWriter(curve, Format::json)
              .list(std::span(torsion.generators).first(generator_count(torsion.group)))};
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
                      const Sink& out, const Sink& complain, const Sink& note) {
  bool has_noted = false;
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
        if (!answers.reading.empty() && !std::exchange(has_noted, true)) note(answers.reading);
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
