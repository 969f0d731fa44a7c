#include "support/oracle.hpp"
#include "support/namespaces.hpp"

#include <fstream>

#include "base/strings.hpp"
#include "input/text/curve_text.hpp"
#include "input/text/group_text.hpp"
#include "input/text/number.hpp"
#include "support/scratch.hpp"

namespace ectors::test {
namespace {

std::vector<std::string> lines_of(const std::filesystem::path& path) {
  std::ifstream file(path);
  std::vector<std::string> lines;
  for (std::string line; std::getline(file, line);) lines.push_back(line);
  if (lines.empty()) throw std::runtime_error(path.string() + " is missing or empty");
  return lines;
}

}  // namespace

std::vector<std::string> pari(const std::string& script) {
  const Scratch scratch;
  std::ofstream(scratch / "in.gp")
      << "read(\"" ECTORS_DATA "/../tests/support/curves.gp\"); setrand(1);\n{" << script << "}\n";
  const std::string command =
      "cd '" + (scratch / "").string() + "' && gp -q -f -s 400000000 -D recover=0 <in.gp >out";
  if (std::system(command.c_str()) != 0) throw std::runtime_error("gp failed");
  std::vector<std::string> lines = lines_of(scratch / "out");
  for (std::string& line : lines) std::erase(line, ' ');
  return lines;
}

std::vector<std::vector<std::string>> data_table(const std::string& file) {
  std::vector<std::vector<std::string>> rows;
  for (const std::string& line : lines_of(ECTORS_DATA "/" + file)) {
    const auto cells = split(line, '\t');
    rows.emplace_back(cells.begin(), cells.end());
  }
  rows.erase(rows.begin());
  if (rows.empty()) throw std::runtime_error(file + " has no rows");
  return rows;
}

Region reference_region(const std::string& options) {
  const auto parts = words(options);
  if (parts[0] == "--a") return {input::parse_range(parts[1]), input::parse_range(parts[3])};
  return parts[0] == "--bound" ? region_of_bound(input::parse_integer(parts[1]))
                               : region_of_height(input::parse_integer(parts[1]));
}

Frequencies<Integer> reference_counts(const std::string& options) {
  Frequencies<Integer> frequencies;
  for (const auto& row : data_table("counts.tsv")) {
    if (row[0] == options) {
      frequencies[input::parse_group(row[1])] = {input::parse_integer(row[2]),
                                                 input::parse_integer(row[3])};
    }
  }
  if (frequencies.total().count == 0) throw std::logic_error("counts.tsv lacks " + options);
  return frequencies;
}

ShortCurve<Word> example_with(Group group) {
  for (const auto& row : data_table("curves.tsv")) {
    if (row[1] == structure(group) && !row[2].empty()) {
      return narrowed(input::parse_curve(row[0]).short_model()).value();
    }
  }
  throw std::logic_error("no example");
}

}  // namespace ectors::test

namespace ectors::math {
std::ostream& operator<<(std::ostream& out, const Integer& n) { return out << to_string(n); }

}  // namespace ectors::math

namespace ectors::search {
std::ostream& operator<<(std::ostream& out, const Frequencies<Integer>& frequencies) {
  for (const auto& [count, minimal_count] : frequencies.by_group) {
    out << count << '/' << minimal_count << ' ';
  }
  return out;
}

std::ostream& operator<<(std::ostream& out, const Rectangle& rectangle) {
  return out << "--a " << rectangle.a.lo << ':' << rectangle.a.hi << " --b " << rectangle.b.lo
             << ':' << rectangle.b.hi;
}

}  // namespace ectors::search
