#include <gmock/gmock.h>
#include <sqlite3.h>

#include <cerrno>

#include "jobs/merge/merge.hpp"
#include "jobs/verify/verify.hpp"
#include "support/databases.hpp"
#include "support/namespaces.hpp"
#include "support/scratch.hpp"

namespace ectors::test {
namespace {

/// Makes SQLite's writes fail from a chosen one on, by replacing the system call under its VFS.
class FailingWrites {
 public:
  FailingWrites(Word first_to_fail, Word how_many, int error) {
    state() = {reinterpret_cast<Write>(vfs()->xGetSystemCall(vfs(), "pwrite64")),
               0,
               {first_to_fail, first_to_fail + how_many - 1},
               error};
    if (state().real == nullptr) {
      throw std::runtime_error("this SQLite does not write with pwrite64");
    }
    vfs()->xSetSystemCall(vfs(), "pwrite64", reinterpret_cast<sqlite3_syscall_ptr>(write));
  }
  FailingWrites(const FailingWrites&) = delete;
  FailingWrites& operator=(const FailingWrites&) = delete;
  ~FailingWrites() { vfs()->xSetSystemCall(vfs(), "pwrite64", nullptr); }

  static Word writes() { return state().writes; }

 private:
  using Write = ssize_t (*)(int, const void*, std::size_t, off_t);
  struct State {
    Write real = nullptr;
    Word writes = 0;
    Interval<Word> failing;
    int error = 0;
  };

  static sqlite3_vfs* vfs() { return sqlite3_vfs_find(nullptr); }
  static State& state() {
    static State shared;
    return shared;
  }
  static ssize_t write(int descriptor, const void* bytes, std::size_t size, off_t offset) {
    if (!state().failing.contains(state().writes++)) {
      return state().real(descriptor, bytes, size, offset);
    }
    errno = state().error;
    return -1;
  }
};

/// Fails the job at points all through its writes, and expects each to resume to a clean result.
void expect_to_resume(const std::function<void(const Path&)>& job) {
  const Scratch scratch;
  Word total = 0;
  {
    const FailingWrites none(0, 0, 0);
    job(scratch / "clean");
    total = FailingWrites::writes();
  }
  const Dump clean(scratch / "clean");
  int failures = 0;
  for (Word point = 0; point < total; point += 1 + total / 60) {
    const Path path = scratch / std::to_string(point);
    try {
      const FailingWrites failing(point, failures % 3 == 0 ? 1 : total,
                                  failures % 2 == 0 ? ENOSPC : EIO);
      job(path);
    } catch (const store::SqliteError& error) {
      EXPECT_THAT(error.code(), testing::AnyOf(SQLITE_FULL, SQLITE_IOERR)) << error.what();
      ++failures;
    }
    if (store::Reader::contents_if_any(path)) {
      ASSERT_TRUE(jobs::verify(path, {.sample_size = 100}, {}, [](const store::Check& /*check*/) {
      })) << point;
    }
    job(path);
    ASSERT_TRUE(Dump(path) == clean) << point;
  }
  EXPECT_GT(failures, 30);
}

constexpr Rectangle box{{-1000, 1000}, {-1000, 1000}};

TEST(Faults, ASweepResumesAfterAnyFailedWrite) {
  expect_to_resume([](const Path& path) {
    sweep_into(path, {{-300, 300}, {-300, 300}});
    sweep_into(path, box);
  });
}

TEST(Faults, AShardResumesAfterAnyFailedWrite) {
  expect_to_resume([](const Path& path) { sweep_into(path, box, 2, "1/2"); });
}

TEST(Faults, AMergeResumesAfterAnyFailedWrite) {
  const Scratch scratch;
  for (const Word index : {0, 1})
    sweep_into(scratch / std::to_string(index), box, 2, std::to_string(index) + "/2");
  expect_to_resume([&](const Path& path) {
    jobs::merge(path, {scratch / "0", scratch / "1"}, "test", {});
  });
}

TEST(Faults, AnInterruptKeepsTheFinishedTiles) {
  const Scratch scratch;
  const Rectangle large = region_of_bound(10'000).as<Word>();
  bool tile_done = false;
  Control control;
  // The set-up comes first, and reports progress too.
  control.progress = [&](double share) { tile_done = share > 0.3; };
  control.check_interrupt = [&] {
    if (tile_done) throw Interrupted{2};
  };
  EXPECT_THROW(sweep_into(scratch / "db", large, 2, {}, control), Interrupted);
  const Dump partial(scratch / "db");
  EXPECT_FALSE(partial.rows.empty());
  EXPECT_TRUE(partial.coverage != large);
  sweep_into(scratch / "db", large);
  sweep_into(scratch / "clean", large);
  EXPECT_TRUE(Dump(scratch / "db") == Dump(scratch / "clean"));
}

TEST(Faults, CountsWithNoRowsCommitWithTheirCoverage) {
  expect_to_resume([](const Path& path) {
    sweep_into(path, {{-300, 300}, {-300, 300}}, 3);
    sweep_into(path, box, 3);
  });
}

}  // namespace
}  // namespace ectors::test
