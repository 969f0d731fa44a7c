// Built twice: as it is, and with ECTORS_PORTABLE for the fallbacks.
#include "base/system.hpp"
#include "support/namespaces.hpp"

#include <fcntl.h>
#include <gmock/gmock.h>

#include <fstream>

#include "base/files.hpp"
#include "support/scratch.hpp"

namespace ectors::test {
namespace {

TEST(System, TheWritersLockHasOneHolderAndEndsWithIt) {
  const Scratch scratch;
  const auto opened = [&] {
    return Descriptor(open(writer_lock_file(scratch / "db").c_str(), O_RDWR | O_CREAT, 0666));
  };
  {
    const Descriptor holder = opened();
    ASSERT_TRUE(try_writer_lock(holder.get()));
    EXPECT_TRUE(writer_lock_is_held(opened().get()));
    EXPECT_FALSE(try_writer_lock(opened().get()));
  }
  EXPECT_FALSE(writer_lock_is_held(opened().get()));
  EXPECT_TRUE(try_writer_lock(opened().get()));
}

TEST(System, AnUnknownFileSystemIsNotLocal) { EXPECT_FALSE(is_on_local_disk("/proc")); }

#ifndef ECTORS_PORTABLE
std::optional<int> quota_with(const std::vector<std::pair<std::string, std::string>>& files) {
  const Scratch root;
  for (const auto& [name, text] : files) {
    create_directories((root / name).parent_path());
    std::ofstream(root / name) << text << '\n';
  }
  return cpu_quota(root / "");
}

TEST(System, TheTightestControlGroupSetsTheQuota) {
  EXPECT_EQ(quota_with({{"proc/self/cgroup", "0::/jobs/one"},
                        {"sys/fs/cgroup/jobs/one/cpu.max", "800000 100000"},
                        {"sys/fs/cgroup/jobs/cpu.max", "250000 100000"}}),
            3);
  EXPECT_EQ(quota_with({{"proc/self/cgroup", "5:cpuset:/\n4:cpu,cpuacct:/outside/the/container"},
                        {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "50000"},
                        {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000"}}),
            1);
  EXPECT_EQ(quota_with({{"proc/self/cgroup", "0::/"}, {"sys/fs/cgroup/cpu.max", "max 100000"}}),
            std::nullopt);
  EXPECT_EQ(quota_with({}), std::nullopt);
}
#endif

}  // namespace
}  // namespace ectors::test
