#include "jobs/annotate.hpp"

#include <algorithm>
#include <chrono>
#include <deque>
#include <exception>
#include <utility>

#include "base/strings.hpp"
#include "jobs/regions.hpp"
#include "output/export.hpp"
#include "output/quantity_report.hpp"
#include "search/parallel/pace.hpp"
#include "search/parallel/pipeline.hpp"

namespace ectors::jobs {
namespace {

/// Null if the file lacks it, or has another definition of its name.
const store::StoredColumn* stored_twin(const ColumnDefinition& column, const Selection& selection) {
  const auto* const stored =
      store::column_called(selection.reader().contents().columns, column.name);
  return stored != nullptr && store::have_same_definition(*stored, column) ? stored : nullptr;
}

struct OpenRow {
  Position position;
  std::vector<Annotation> cells;
};

/// Goes through the chosen rows, and hands out those that have a cell to compute.
class OpenRows {
 public:
  OpenRows(const Selection& selection, std::optional<Group> group, const AddedColumns& columns)
      : columns_(columns), pages_(selection, selection.stored_groups(group)) {
    for (const ColumnDefinition& column : columns.definitions()) {
      stored_.push_back(stored_twin(column, selection));
      counts_.columns.push_back({column.name});
    }
  }

  /// Of the rows that it has read.
  [[nodiscard]] const AnnotationCounts& counts() const { return counts_; }
  [[nodiscard]] Word rows_read() const { return rows_read_; }

  /// Drops the rows of the last page. Returns false at the end.
  bool next_page() {
    waiting_.clear();
    if (!pages_.next()) return false;
    const std::vector<Row>& rows = pages_.rows();
    std::vector<std::vector<Annotation>> cells;
    cells.reserve(stored_.size());
    for (const store::StoredColumn* const column : stored_)
      cells.push_back(column != nullptr ? pages_.cells(*column)
                                        : std::vector<Annotation>(rows.size()));
    for (std::size_t i = 0; i < rows.size(); ++i) {
      for (std::size_t k = 0; k < cells.size(); ++k)
        ++counts_.columns[k].outcomes[cells[k][i].outcome];
      if (std::ranges::none_of(cells,
                               [&](const auto& column) { return columns_.is_open(column[i]); }))
        continue;
      OpenRow& row = waiting_.emplace_back(OpenRow{rows[i].position});
      for (const auto& column : cells) row.cells.push_back(column[i]);
    }
    rows_read_ += std::ssize(rows);
    counts_.open_rows += std::ssize(waiting_);
    return true;
  }

  /// At most so many, and none only at the end.
  std::vector<OpenRow> take(std::size_t count, const Control& control) {
    while (waiting_.empty() && next_page()) {
      if (waiting_.empty()) control.check_interrupt();
    }
    const auto end = waiting_.begin() + static_cast<Word>(std::min(count, waiting_.size()));
    std::vector<OpenRow> rows(std::move_iterator(waiting_.begin()), std::move_iterator{end});
    waiting_.erase(waiting_.begin(), end);
    return rows;
  }

 private:
  const AddedColumns& columns_;
  std::vector<const store::StoredColumn*> stored_;
  RowPages pages_;
  std::deque<OpenRow> waiting_;
  AnnotationCounts counts_;
  Word rows_read_ = 0;
};

struct FinishedRun {
  std::size_t rows = 0;
  /// For each column.
  std::vector<std::vector<store::StoredCell>> new_cells;
  /// What they add to its counts.
  std::vector<OutcomeCounts> changes;
  /// If there is one, the cells are those that were done before it.
  std::exception_ptr interruption;
};

FinishedRun compute(const std::vector<OpenRow>& rows, const ParameterSpace& space,
                    const AddedColumns& columns, const Control& control) {
  FinishedRun run{rows.size()};
  run.new_cells.resize(rows[0].cells.size());
  run.changes.resize(rows[0].cells.size());
  AddedCells cells(columns, control);
  try {
    for (const OpenRow& row : rows) cells.add(space, row.position, row.cells);
    cells.finish();
  } catch (const Interrupted&) {
    run.interruption = std::current_exception();
  }
  for (std::size_t i = 0; i < cells.size(); ++i) {
    for (std::size_t k = 0; k < run.new_cells.size(); ++k) {
      if (cells[i][k] == rows[i].cells[k]) continue;
      run.new_cells[k].push_back({rows[i].position, cells[i][k]});
      --run.changes[k][rows[i].cells[k].outcome];
      ++run.changes[k][cells[i][k].outcome];
    }
  }
  return run;
}

}  // namespace

std::string as_command(const AnnotateRequest& request) {
  std::string command = "annotate " + shell_quoted(request.path.string());
  if (!request.region.empty()) command += " " + as_options(request.region);
  if (request.group) command += " --group " + shell_quoted(std::string(name(*request.group)));
  if (request.minimal) command += " --minimal";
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

AnnotationCounts Annotator::count(const Control& control) const {
  const auto selection = select();
  const auto total =
      static_cast<Word>(selection->row_count(selection->stored_groups(request_.group)));
  OpenRows rows(*selection, request_.group, columns_);
  // A new column is open in every row, so none need be read.
  if (!has_all_columns(*selection)) return {rows.counts().columns, total};
  while (rows.next_page()) {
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
  OpenRows rows(*selection, request_.group, columns_);
  std::vector<ColumnOutcomes> counts = rows.counts().columns;
  Pace pace;
  double done = 0;
  // An interruption lets the runs that are under way hand in what they have.
  std::exception_ptr interruption;
  std::atomic<bool> is_ending = false;
  ordered_pipeline(
      control.threads,
      [&]() -> std::optional<std::vector<OpenRow>> {
        if (is_ending) return std::nullopt;
        std::vector<OpenRow> run = rows.take(pace.run_size(), control);
        return run.empty() ? std::nullopt : std::optional(std::move(run));
      },
      [&](const std::vector<OpenRow>& run) {
        const auto start = std::chrono::steady_clock::now();
        FinishedRun finished = compute(run, *layout_.space, columns_, control);
        pace.learn(run.size(),
                   std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
        if (finished.interruption) is_ending = true;
        return finished;
      },
      [&](const FinishedRun& run) {
        for (std::size_t k = 0; k < counts.size(); ++k) {
          writer.add(counts[k].name, run.new_cells[k]);
          counts[k].outcomes += run.changes[k];
        }
        if (run.interruption) interruption = run.interruption;
        done += static_cast<double>(run.rows);
        if (!interruption) control.progress(std::min(1.0, done / static_cast<double>(open_rows)));
      });
  if (interruption) std::rethrow_exception(interruption);
  for (std::size_t k = 0; k < counts.size(); ++k)
    counts[k].outcomes += rows.counts().columns[k].outcomes;
  return counts;
}

}  // namespace ectors::jobs
