#include "search/scan/subject.hpp"

#include "search/scan/plane.hpp"

namespace ectors {

std::unique_ptr<Subject> subject_of(const Layout& layout) {
  return std::make_unique<Plane>(layout.store);
}

}  // namespace ectors
