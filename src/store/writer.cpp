#include "store/writer.hpp"

#include "base/strings.hpp"
#include "store/internal/format.hpp"

namespace ectors {
namespace {

constexpr auto commit_interval = std::chrono::seconds(1);
constexpr std::size_t max_pending_rows = 1 << 19;
constexpr std::string_view now_sql = "strftime('%Y-%m-%dT%H:%M:%SZ')";

const Path& checked(const Path& path) {
  if (exists(path)) check_file_header(path);
  return path;
}

}  // namespace

void check_same_store(const Path& path, Store existing, Store wanted) {
  if (existing == wanted) return;
  throw InputError(path.string() + " was made with --store " + std::string(name(existing)) +
                   ", which conflicts with --store " + std::string(name(wanted)) +
                   ": trivial curves would have rows in only part of the coverage");
}

Writer::Writer(const Path& path, Store store, JournalMode mode, const Control& control)
    : lock_(checked(path)),
      connection_(path, "mode=rwc"),
      journal_(connection_, control),
      mode_(mode) {
  // For a new file. Larger pages take a tenth off the time of writing, by fewer system calls.
  connection_.execute("PRAGMA page_size = 16384");
  // This comes before any log, so that the file's own header identifies it.
  journal_.begin();
  if (is_blank(connection_)) create_schema(connection_, store);
  contents_ = read_contents(connection_);
  check_same_store(path, contents_.store, store);
  journal_.commit();
  inserter_.emplace(connection_, store);
}

void Writer::perform(const Run& run, const std::function<void()>& work) {
  std::vector<std::string> engines;
  for (const Engine engine : run.engines) engines.emplace_back(name(engine));
  journal_.switch_to(mode_);
  journal_.begin();
  Statement(connection_, "INSERT INTO runs (version, arguments, start, engine) VALUES (?, ?, " +
                             std::string(now_sql) + ", ?)")
      .bind(std::string_view(ECTORS_VERSION), std::string_view(run.arguments),
            std::string_view(joined(engines, "+")))
      .run();
  const Word id = sqlite3_last_insert_rowid(connection_.get());
  contents_.requested = contents_.requested | run.requested;
  write_rectangles(connection_, "requested", contents_.requested);
  journal_.commit();

  try {
    work();
    commit();
  } catch (const Interrupted&) {
    end_run(id, "interrupted");
    throw;
  } catch (...) {
    try {
      end_run(id, "failed");
    } catch (const SqliteError&) {
      // The first error is the one to report, and the next run recovers the file.
    }
    throw;
  }
  end_run(id, "finished");
}

void Writer::add(const CountedTile& counted) {
  // Taken out while the tile goes in, so that a failure leaves nothing that could be committed.
  auto pending = std::exchange(pending_, std::nullopt);
  if (!pending) {
    journal_.begin();
    pending = Pending{};
  }
  inserter_->insert(counted.tile.rows);
  pending->coverage = pending->coverage | counted.tile.rectangle;
  pending->frequencies += counted.frequencies;
  pending->rows += counted.tile.rows.size();
  const bool due = pending->rows >= max_pending_rows ||
                   std::chrono::steady_clock::now() - pending->start >= commit_interval;
  pending_ = std::move(pending);
  if (due) commit();
}

void Writer::commit() {
  const auto pending = std::exchange(pending_, std::nullopt);
  if (!pending) return;
  Contents next = contents_;
  next.coverage = next.coverage | pending->coverage;
  next.frequencies += pending->frequencies;
  next.singular_pairs +=
      static_cast<Word>(pending->coverage.area()) - pending->frequencies.total().count;
  write_rectangles(connection_, "coverage", next.coverage);
  Statement(connection_, "UPDATE summary SET singular_pairs = ?").bind(next.singular_pairs).run();
  Statement update(connection_,
                   "UPDATE counts SET count = ?, minimal_count = ? WHERE structure = ?");
  for (const Group group : all_groups) {
    update
        .bind(next.frequencies[group].count, next.frequencies[group].minimal_count,
              structure(group))
        .run();
  }
  journal_.commit();
  contents_ = std::move(next);
}

void Writer::end_run(Word id, std::string_view outcome) {
  commit();
  if (sqlite3_get_autocommit(connection_.get()) == 0) connection_.execute("ROLLBACK");
  journal_.begin();
  Statement(connection_,
            "UPDATE runs SET \"end\" = " + std::string(now_sql) + ", outcome = ? WHERE id = ?")
      .bind(outcome, id)
      .run();
  journal_.commit();
  journal_.close();
}

}  // namespace ectors
