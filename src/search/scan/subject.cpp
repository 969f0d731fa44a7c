#include "search/scan/subject.hpp"

#include "search/scan/parametrized.hpp"
#include "search/scan/plane.hpp"

namespace ectors {

std::unique_ptr<Subject> subject_of(const Layout& layout) {
  if (layout.is_plane()) return std::make_unique<Plane>(layout.store);
  return std::make_unique<Parametrized>(layout);
}

}  // namespace ectors
