#include "store/internal/format.hpp"

#include <array>
#include <cerrno>
#include <fstream>
#include <system_error>

namespace ectors {
namespace {

constexpr const char* database_schema =
#include "schema/database.sql.inc"
    ;
constexpr const char* store_all_schema =
#include "schema/store_all.sql.inc"
    ;

void check_identity(const Path& path, Word id, Word version) {
  if (id != application_id) {
    throw std::runtime_error(path.string() +
                             " is not an ectors database: it is an SQLite file of another program");
  }
  if (version > format_version) {
    throw std::runtime_error(path.string() + " has format version " + std::to_string(version) +
                             ", which is newer than this ectors reads (" +
                             std::to_string(format_version) + "); upgrade ectors");
  }
  if (version < 1) {
    throw std::runtime_error(path.string() + " is damaged: it has no format version");
  }
}

Word big_endian(std::string_view bytes) {
  Word value = 0;
  for (const char byte : bytes) value = value << 8 | static_cast<unsigned char>(byte);
  return value;
}

}  // namespace

void check_file_header(const Path& path) {
  std::error_code error;
  const auto status = std::filesystem::status(path, error);
  if (error) throw std::system_error(error, "cannot open " + path.string());
  if (!is_regular_file(status)) {
    throw std::runtime_error(path.string() +
                             " is not an ectors database: it is not a regular file");
  }
  std::ifstream file(path, std::ios::binary);
  if (!file) {
    throw std::system_error(errno, std::generic_category(), "cannot open " + path.string());
  }
  std::array<char, 100> bytes{};
  file.read(bytes.data(), bytes.size());
  if (file.gcount() == 0) return;
  const std::string_view header(bytes.data(), bytes.size());
  // A power cut during creation can leave zeros, which the journal then takes back.
  if (header.find_first_not_of('\0') == std::string_view::npos &&
      exists(Path(path) += "-journal")) {
    return;
  }
  if (!header.starts_with("SQLite format 3")) {
    throw std::runtime_error(path.string() +
                             " is not an ectors database: it is not an SQLite file");
  }
  check_identity(path, big_endian(header.substr(68, 4)), big_endian(header.substr(60, 4)));
}

bool is_blank(const Connection& connection) {
  if (connection.integer("PRAGMA schema_version") == 0) return true;
  check_identity(connection.path(), connection.integer("PRAGMA application_id"),
                 connection.integer("PRAGMA user_version"));
  return false;
}

void create_schema(const Connection& connection, const Layout& layout) {
  const Store store = layout.store;
  connection.execute("PRAGMA application_id = " + std::to_string(application_id));
  connection.execute("PRAGMA user_version = " + std::to_string(format_version));
  connection.execute(database_schema);
  if (store == Store::all) connection.execute(store_all_schema);
  Statement(connection, "INSERT INTO summary VALUES (?, 0)").bind(name(store)).run();
  Statement insert(connection, "INSERT INTO counts VALUES (?, ?, ?, ?, 0, 0)");
  for (const Group group : all_groups) {
    insert.bind(static_cast<Word>(index(group)), structure(group), name(group), Word{order(group)})
        .run();
  }
}

}  // namespace ectors
