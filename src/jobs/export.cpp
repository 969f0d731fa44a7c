#include "jobs/export.hpp"

namespace ectors {

void export_curves(const Reader& reader, ExportTarget target, std::optional<Group> group,
                   const Sink& sink, const Sink& warn) {
  const Contents& contents = reader.contents();
  const std::string elsewhere =
      contents.layout.is_plane() ? "; `ectors list` lists them for any region" : "";
  if (group == Group::trivial && contents.layout.store != Store::all) {
    throw InputError("trivial curves have rows only in a database made with --store all" +
                     elsewhere);
  }
  if (group && !contents.layout.store.keeps(*group)) {
    throw InputError(std::string(name(*group)) + " has no rows in a database made with " +
                     as_option(contents.layout.store) + elsewhere);
  }
  const auto& counts = contents.frequencies;
  const Integer count =
      group ? counts[*group].count
            : contents.expected_rows() -
                  (contents.layout.store == Store::all ? counts[Group::trivial].count : 0);
  if (const auto advice = export_advice(target, count)) warn(*advice);
  write_export(
      target, contents.layout, count,
      [&](const auto& visit) { reader.for_each_row(contents.coverage.hull(), group, visit); },
      sink);
}

}  // namespace ectors
