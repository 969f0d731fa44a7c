#include "jobs/annotate.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include "base/strings.hpp"
#include "jobs/cell_batch.hpp"
#include "jobs/regions.hpp"
#include "output/export.hpp"
#include "output/quantity_report.hpp"
#include "search/parallel/unordered.hpp"

namespace ectors::jobs {
namespace {

struct FinishedCell {
  store::StoredCell cell;
  std::size_t column;
  /// Of its row.
  double share;
};

using CellPipeline = UnorderedPipeline<OpenRow, FinishedCell>;

void compute(CellPipeline::Run& run, const ParameterSpace& space, const AddedColumns& columns,
             const Control& control) {
  std::vector<OpenRow> rows;
  const auto finished = [&](CellBatch::Place place, Annotation cell) {
    run.hand_in({{rows[place.row].position, std::move(cell)}, place.column, rows[place.row].share});
  };
  const auto postponed = [&](CellBatch::Place place) {
    run.put_back({rows[place.row].position, {place.column}, rows[place.row].share});
  };
  CellBatch batch(columns, control, {finished, postponed});
  while (std::optional<OpenRow> next = run.next()) {
    const OpenRow& row = rows.emplace_back(std::move(*next));
    batch.add(space, row.position, row.columns);
  }
  batch.finish();
}

}  // namespace

std::string as_command(const AnnotateRequest& request) {
  std::string command = "annotate " + shell_quoted(request.path.string());
  if (!request.region.empty()) command += " " + as_options(request.region);
  if (request.group) command += " --group " + shell_quoted(std::string(name(*request.group)));
  if (request.minimal) command += " --minimal";
  if (request.retry) command += " --retry";
  for (const std::string& list : request.columns.quantities)
    command += " --add " + shell_quoted(list);
  for (const std::string& text : request.columns.gp) command += " --gp " + shell_quoted(text);
  const gp::Limits& limits = request.columns.limits;
  return command + " --seconds " + output::datum_cell(limits.seconds()).value + " --stack " +
         limits.stack_text();
}

Annotator::Annotator(AnnotateRequest request, const output::Sink& warn)
    : request_(std::move(request)),
      layout_(select()->layout()),
      columns_(request_.columns, layout_.space->parameter_names(), warn) {
  columns_.after(output::exported_columns(output::ExportTarget::csv, layout_));
  if (columns_.empty())
    throw InputError("name a column that the rows do not have, with --add or --gp");
  const auto selection = select();
  for (const ColumnDefinition& column : columns_.definitions()) {
    const std::string name = lower_case(column.name);
    if ((name == "true" || name == "false") && stored_twin(column, *selection) == nullptr)
      throw InputError("SQLite gives no column of a view the name " + name + "; use another");
  }
  selection->reader().check_can_define(columns_.definitions());
  store::check_no_writer(request_.path);
}

std::unique_ptr<Selection> Annotator::select() const {
  return std::make_unique<Selection>(request_.path, request_.region, request_.minimal);
}

OpenRows Annotator::open_rows_of(const Selection& selection) const {
  return {selection, request_.group, columns_.definitions(), [this](const Annotation& cell) {
            return cell.outcome == Outcome::not_asked ||
                   (cell.outcome == Outcome::failed && request_.retry) ||
                   (cell.outcome == Outcome::timed_out &&
                    cell.datum < Datum(request_.columns.limits.seconds()));
          }};
}

AnnotationCounts Annotator::count(const Control& control) const {
  const auto selection = select();
  const auto total =
      static_cast<Word>(selection->row_count(selection->stored_groups(request_.group)));
  OpenRows rows = open_rows_of(*selection);
  // A new column is open in every row, so none need be read.
  if (!has_all_columns(*selection)) return {rows.counts().columns, total};
  for (std::deque<OpenRow> open; rows.read(open); open.clear()) {
    control.check_interrupt();
    control.progress(static_cast<double>(rows.rows_read()) / static_cast<double>(total));
  }
  return rows.counts();
}

bool Annotator::has_all_columns(const Selection& selection) const {
  return std::ranges::all_of(columns_.definitions(), [&](const ColumnDefinition& column) {
    return stored_twin(column, selection) != nullptr;
  });
}

std::vector<ColumnOutcomes> Annotator::run(const AnnotationCounts& before,
                                           const Control& control) const {
  if (before.open_rows == 0 && has_all_columns(*select())) return before.columns;
  store::Writer writer(request_.path, layout_, control);
  writer.define(columns_.definitions());
  std::vector<ColumnOutcomes> after;
  writer.perform({.arguments = request_.arguments},
                 [&] { after = fill(writer, before.open_rows, control); });
  return after;
}

std::vector<ColumnOutcomes> Annotator::fill(store::Writer& writer, Word open_rows,
                                            const Control& control) const {
  const auto selection = select();
  selection->reader().release_snapshot();
  OpenRows rows = open_rows_of(*selection);
  std::vector<ColumnOutcomes> counts = rows.counts().columns;
  double done = 0;
  const auto keep = [&](std::vector<FinishedCell>& finished) {
    std::vector<std::vector<store::StoredCell>> by_column(counts.size());
    for (auto& [cell, column, share] : finished) {
      ++counts[column].outcomes[cell.annotation.outcome];
      by_column[column].push_back(std::move(cell));
      done += share;
    }
    for (std::size_t k = 0; k < counts.size(); ++k)
      writer.add(counts[k].name, by_column[k], store::IfThere::replace);
    control.progress(std::min(1.0, done / static_cast<double>(open_rows)));
  };
  CellPipeline::run({[&](std::deque<OpenRow>& open) { return rows.read(open); },
                     [&](CellPipeline::Run& run, const Control& of_run) {
                       compute(run, *layout_.space, columns_, of_run);
                     },
                     keep},
                    control);
  for (std::size_t k = 0; k < counts.size(); ++k)
    counts[k].outcomes += rows.counts().columns[k].outcomes;
  return counts;
}

}  // namespace ectors::jobs
