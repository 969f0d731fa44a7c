// The tests use the words of base, math and search bare, as the upper layers do.
#pragma once

#include "base/namespaces.hpp"

namespace ectors::test {
using namespace search;
}  // namespace ectors::test
