// Each layer has its namespace. The words of base, math, cells and search are those of the whole
// project, and the layers above use them bare. Any other is named where it is used: store::Reader.
#pragma once

namespace ectors {

namespace base {}
namespace math {}

namespace input {
using namespace base;
using namespace math;
}  // namespace input

namespace cells {
using namespace base;
using namespace math;
}  // namespace cells

namespace search {
using namespace cells;
}  // namespace search

namespace output {
using namespace search;
}  // namespace output

namespace gp {
using namespace cells;
}  // namespace gp

namespace sql {
using namespace search;
}  // namespace sql

namespace store {
using namespace search;
}  // namespace store

namespace jobs {
using namespace search;
}  // namespace jobs

namespace cli {
using namespace search;
}  // namespace cli

namespace python {
using namespace search;
}  // namespace python

}  // namespace ectors
