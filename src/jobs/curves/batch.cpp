#include "jobs/curves/batch.hpp"

#include <array>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "base/strings.hpp"
#include "jobs/columns/added_cells.hpp"
#include "math/curve/notation.hpp"
#include "math/torsion/rational_torsion.hpp"
#include "output/point_writer.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors::jobs {
namespace {

/// The first remarks on some topic in a run of entries.
struct News {
  input::Remarks remarks;
  std::string equation;
  Word line;
};

struct Answers {
  std::string rows;
  Frequencies<Word> frequencies;
  std::vector<std::string> complaints;
  std::vector<News> news;
  Word lines = 0;
  Word bad_lines = 0;
};

std::optional<GivenCurve> read_entry(const input::Entry& entry, input::Remarks& remarks,
                                     input::Listener& listener, std::vector<News>& news) {
  const auto tell = [&](const std::string& equation) {
    listener.hear(remarks, equation);
    news.push_back({remarks, equation, entry.line.number});
  };
  try {
    std::optional<GivenCurve> curve = parse_entry(entry, remarks);
    if (listener.minds(remarks)) tell(curve ? input::equation_as_read(*curve) : "");
    return curve;
  } catch (const SingularCurve&) {
    // A guess may be what made it singular.
    if (listener.minds(remarks)) tell("");
    throw;
  }
}

Answers answer(const std::vector<input::Entry>& entries, const output::RowFormat* format,
               const AddedColumns& added, const Control& control, bool is_strict) {
  Answers answers;
  input::Listener listener(is_strict);
  std::vector<std::vector<output::Cell>> rows;
  AddedCells cells(added, control);
  const auto write = [&](std::span<const output::Cell> row) {
    format->append(answers.rows, row);
    answers.rows += '\n';
  };
  for (const input::Entry& entry : entries) {
    answers.lines += entry.line_count;
    input::Remarks remarks;
    const std::string& label = remarks.label;
    try {
      std::optional<GivenCurve> read = read_entry(entry, remarks, listener, answers.news);
      if (!read) continue;
      CurveFacts facts(std::move(*read));
      const GivenCurve& curve = facts.curve();
      const Torsion<Rational> torsion = in_given_coordinates(curve, facts.torsion());
      answers.frequencies.add_curve(torsion.group, false);
      if (format == nullptr) continue;
      const std::array row{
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
        rows.emplace_back(row.begin(), row.end());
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
                      const output::Sink& complain, bool is_strict) {
  input::Listener listener(is_strict, control.warn, control.note);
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
        return std::pair(answer(read.first, format ? &rows : nullptr, added, control, is_strict),
                         read.second);
      },
      [&](const std::pair<Answers, double>& done) {
        const auto& [answers, share] = done;
        for (const auto& [remarks, equation, line] : answers.news)
          listener.hear(remarks, equation, line);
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
