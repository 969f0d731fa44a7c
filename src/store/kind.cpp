#include "store/kind.hpp"

namespace ectors::store {

void check_kind(const Path& path, const Kind& existing, std::string_view wanted_name) {
  if (existing.name() == wanted_name) return;
  throw InputError(path.string() + " holds " + std::string(existing.name()) + ", and not " +
                   std::string(wanted_name) + ". The two never share a file: use another");
}

void check_compatible(const Path& path, const Kind& existing, const Kind& wanted) {
  check_kind(path, existing, wanted.name());
  const std::string has = existing.layout().space->description();
  if (const std::string other = wanted.layout().space->description(); other != has) {
    throw InputError(path.string() + " holds " + has + ", and not " + other +
                     ". A database has one equation: use another file");
  }
  existing.check_settings(path, wanted);
}

}  // namespace ectors::store
