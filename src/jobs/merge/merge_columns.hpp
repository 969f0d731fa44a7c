// The stored columns in a merge.
#pragma once

#include <vector>

#include "base/control.hpp"
#include "base/namespaces.hpp"
#include "store/writer.hpp"

namespace ectors::jobs {

struct MergedFile {
  Path path;
  store::Contents contents;
};

/// Throws if two files have two definitions of one name, or two values for one cell.
void check_columns_agree(const MergedFile& first, const MergedFile& second, const Control& control);

/// Throws InputError if the output, which need not exist, cannot take the columns of all the files.
void check_room_for_columns(const Path& out, const std::vector<MergedFile>& files);

/// Assumes that the writer has the file's rows.
void copy_columns(const MergedFile& file, store::Writer& writer, const Control& control);

}  // namespace ectors::jobs
