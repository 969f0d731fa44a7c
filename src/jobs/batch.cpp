#include "jobs/batch.hpp"

#include <span>
#include <string>
#include <utility>
#include <vector>

#include "base/strings.hpp"
#include "jobs/added_cells.hpp"
#include "math/curve/notation.hpp"
#include "math/torsion/rational_torsion.hpp"
#include "output/point_writer.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors::jobs {
namespace {

struct Answers {
  std::string rows;
  Frequencies<Word> frequencies;
  std::vector<std::string> complaints;
  /// How the first bare numbers were read, if there were any.
  std::string reading;
  /// On the first equation with denominators.
  std::string note;
  Word lines = 0;
  Word bad_lines = 0;
};

std::string reading_of(const input::Entry& entry, const GivenCurve& curve) {
  return "nothing names the numbers of line " + std::to_string(entry.line.number) +
         ", so they are read as " + excerpt(equation_of(curve)) +
         ": two are a, b and five are a1, a2, a3, a4, a6. To say otherwise, add a header or give "
         "--columns, such as --columns c4,c6";
}

Answers answer(const std::vector<input::Entry>& entries, const output::RowFormat* format,
               const AddedColumns& added, const Control& control) {
  Answers answers;
  std::vector<std::vector<output::Cell>> rows;
  AddedCells cells(added, control);
  const auto write = [&](const std::vector<output::Cell>& row) {
    format->append(answers.rows, row);
    answers.rows += '\n';
  };
  for (const input::Entry& entry : entries) {
    answers.lines += entry.line_count;
    input::Remarks remarks;
    const std::string& label = remarks.label;
    try {
      CurveFacts facts(entry.parse(remarks));
      const GivenCurve& curve = facts.curve();
      if (answers.reading.empty() && remarks.is_bare) answers.reading = reading_of(entry, curve);
      if (answers.note.empty() && !remarks.note.empty())
        answers.note = "line " + std::to_string(entry.line.number) + ": " + remarks.note;
      const Torsion<Rational> torsion = in_given_coordinates(curve, facts.torsion());
      answers.frequencies.add_curve(torsion.group, false);
      if (format == nullptr) continue;
      std::vector row{
          output::count_cell(entry.line.number),
          output::text_cell(label),
          output::Cell{output::Cell::Kind::text, curve.pointed() == nullptr
                                                     ? to_string(curve)
                                                     : curve.pointed()->curve().equation()},
          output::json_cell(structure(torsion.group)),
          output::count_cell(order(torsion.group)),
          output::PointWriter(curve, output::Format::json)
              .list(std::span(torsion.generators).first(generator_count(torsion.group)))};
      if (added.empty()) {
        write(row);
      } else {
        cells.add(facts);
        rows.push_back(std::move(row));
      }
    } catch (const InputError& error) {
      answers.bad_lines += entry.line_count;
      answers.complaints.push_back("line " + std::to_string(entry.line.number) +
                                   (label.empty() ? "" : " (" + excerpt(label) + ")") + ": " +
                                   error.what());
    }
  }
  cells.finish();
  for (std::size_t i = 0; i < rows.size(); ++i) {
    cells.append(i, format->format(), rows[i]);
    write(rows[i]);
  }
  return answers;
}

}  // namespace

BatchTotals run_batch(input::CurveFile& file, std::optional<output::Format> format,
                      AddedColumns& added, const Control& control, const output::Sink& out,
                      const output::Sink& complain, const output::Sink& note) {
  bool has_noted = false;
  bool has_noted_denominators = false;
  std::vector<output::Column> columns{{"line", 6, true},
                                      {"label", 10},
                                      {"curve", 32},
                                      {"structure"},
                                      {"torsion_order", 0, true},
                                      {"generators", added.empty() ? 0U : 24U}};
  std::vector<std::string> names;
  names.reserve(columns.size());
  for (const output::Column& column : columns) names.push_back(column.name);
  names = added.after(names);
  for (const std::string& name : std::span(names).subspan(columns.size()))
    columns.push_back({name, 12});
  const output::RowFormat rows(format.value_or(output::Format::table), columns);

  BatchTotals totals;
  std::string header = format ? rows.header() : "";
  ordered_pipeline(
      control.threads,
      [&] {
        auto entries = file.next_entries(added.empty() ? 2000 : 64);
        return entries.empty() ? std::nullopt
                               : std::optional(std::pair(std::move(entries), file.share_read()));
      },
      [&](const std::pair<std::vector<input::Entry>, double>& read) {
        return std::pair(answer(read.first, format ? &rows : nullptr, added, control), read.second);
      },
      [&](const std::pair<Answers, double>& done) {
        const auto& [answers, share] = done;
        if (!answers.reading.empty() && !std::exchange(has_noted, true)) note(answers.reading);
        if (!answers.note.empty() && !std::exchange(has_noted_denominators, true))
          note(answers.note);
        out(std::exchange(header, {}));
        out(answers.rows);
        for (const std::string& complaint : answers.complaints) complain(complaint);
        totals.frequencies += answers.frequencies;
        totals.bad += std::ssize(answers.complaints);
        totals.answered_lines += answers.lines - answers.bad_lines;
        totals.bad_lines += answers.bad_lines;
        control.progress(share);
      });
  out(header);
  return totals;
}

}  // namespace ectors::jobs
