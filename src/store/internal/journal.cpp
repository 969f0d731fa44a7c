// A commit is synced before the work goes on. Where a reader is in its way, the writer waits and
// does not fail. The log is cut when it has grown long, and at the end it is folded back, so that
// the database is one file.
#include "store/internal/journal.hpp"

#include <chrono>
#include <thread>
#include <utility>

namespace ectors::store {
namespace {

using namespace std::chrono_literals;

constexpr std::uintmax_t max_log_bytes = 64 << 20;
/// Long enough for `stats` to finish, and short enough not to delay an interrupt.
constexpr auto patience = 500ms;
constexpr auto pause = 10ms;

}  // namespace

Journal::Journal(const Connection& connection, const Control& control)
    : connection_(connection), control_(control) {
  // A transaction is a few megabytes, so it can stay in memory until it commits, and until then
  // readers are not locked out. Nothing that is deleted is secret.
  when_free("PRAGMA synchronous = EXTRA");
  connection_.execute("PRAGMA cache_spill = OFF; PRAGMA secure_delete = OFF");
  sqlite3_busy_timeout(connection_.get(), static_cast<int>(pause.count()));
}

bool Journal::try_now(const std::string& sql) const {
  try {
    Statement statement(connection_, sql);
    // A checkpoint tells of readers in its first column.
    const bool blocked = statement.step() && statement.text(0) == "1";
    while (sqlite3_stmt_busy(statement.get()) != 0) statement.step();
    return !blocked;
  } catch (const SqliteError& error) {
    if (error.code() != SQLITE_BUSY) throw;
    return false;
  }
}

void Journal::when_free(const std::string& sql) const {
  const auto start = std::chrono::steady_clock::now();
  for (bool warned = false; !try_now(sql); std::this_thread::sleep_for(pause)) {
    const auto waited = std::chrono::steady_clock::now() - start;
    if (waited > patience) control_.check_interrupt();
    if (waited > 4 * patience && !std::exchange(warned, true)) {
      control_.warn("waiting for another program to end its transaction on " +
                    connection_.path().string());
    }
  }
}

void Journal::switch_to(JournalMode mode) {
  when_free(mode == JournalMode::write_ahead ? "PRAGMA journal_mode = WAL"
                                             : "PRAGMA journal_mode = DELETE");
}

void Journal::begin() { when_free("BEGIN IMMEDIATE"); }

void Journal::commit() {
  when_free("COMMIT");
  // SQLite's own checkpoints keep the log short, unless a reader holds on to an old state.
  std::error_code no_log;
  const auto size = std::filesystem::file_size(
      sqlite3_filename_wal(sqlite3_db_filename(connection_.get(), "main")), no_log);
  if (!no_log && size > max_log_bytes) when_free("PRAGMA wal_checkpoint(TRUNCATE)");
}

void Journal::close() {
  const auto deadline = std::chrono::steady_clock::now() + patience;
  while (!try_now("PRAGMA journal_mode = DELETE")) {
    if (std::chrono::steady_clock::now() > deadline) {
      static_cast<void>(try_now("PRAGMA wal_checkpoint(TRUNCATE)"));
      return control_.warn(
          "another program has " + connection_.path().string() +
          " open, so it stays in WAL mode; run this command again before you copy or archive it");
    }
    std::this_thread::sleep_for(pause);
  }
}

}  // namespace ectors::store
