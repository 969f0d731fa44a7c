#include "store/internal/format.hpp"

#include <fcntl.h>
#include <unistd.h>
#include <array>
#include <system_error>

#include "base/files.hpp"
#include "base/strings.hpp"
#include "store/internal/contents_tables.hpp"
#include "store/internal/row_cursor.hpp"

namespace ectors::store {
namespace {

constexpr const char* database_schema =
#include "schema/database.sql.inc"
    ;
constexpr const char* store_all_schema =
#include "schema/store_all.sql.inc"
    ;

constexpr const char* format_2_schema =
#include "schema/format_2.sql.inc"
    ;
constexpr const char* format_2_plane_schema =
#include "schema/format_2_plane.sql.inc"
    ;

constexpr const char* format_2_curve_schema =
#include "schema/format_2_curve.sql.inc"
    ;
constexpr const char* format_2_curve_all_schema =
#include "schema/format_2_curve_all.sql.inc"
    ;

/// The steps of `CompiledPolynomial::word_at`, in its order.
std::string as_sql(const CompiledPolynomial& f, const Layout& layout) {
  std::vector<std::string> terms;
  for (const auto& [numerator, factors] : f.terms()) {
    std::string& term = terms.emplace_back(to_string(numerator));
    for (const std::size_t variable : factors)
      term += " * " + quoted_name(layout.parameters[variable]);
  }
  return terms.empty() ? "0" : "(" + joined(terms, " + ") + ")";
}

std::string curve_tables(const Layout& layout) {
  std::vector<std::string> coefficients;
  for (const auto& f : layout.family->coefficients()) coefficients.push_back(as_sql(f, layout));
  const std::string ainvs = layout.family->has_word_models()
                                ? "'[' || " + joined(coefficients, " || ',' || ") + " || ']'"
                                : "NULL";
  std::string sql = format_2_curve_schema;
  if (layout.store == Store::all) sql += format_2_curve_all_schema;
  sql = replaced(sql, "@COLUMNS@", key_columns(layout, " INTEGER NOT NULL"));
  return replaced(replaced(sql, "@KEY@", key_columns(layout)), "@AINVS@", ainvs);
}

void create_format_1(const Connection& connection, Store store) {
  connection.execute(database_schema);
  if (store == Store::all) connection.execute(store_all_schema);
  Statement(connection, "INSERT INTO summary VALUES (?, 0)").bind(name(store)).run();
}

void create_format_2(const Connection& connection, const Layout& layout) {
  connection.execute(
      replaced(format_2_schema, "@BOUNDS@", bound_columns(layout, " INTEGER NOT NULL")));
  connection.execute(layout.is_plane() ? format_2_plane_schema : curve_tables(layout));
  Statement(connection, "INSERT INTO summary VALUES (?, 0, ?, nullif(?, ''), ?)")
      .bind(name(layout.store), Word{layout.store.min_order},
            std::string_view(layout.is_plane() ? "" : layout.equation()),
            std::string_view(joined(layout.parameters, ",")))
      .run();
}

/// The format that the tables of a file belong to, if they are ours. It writes nothing.
std::optional<Word> version_by_tables(const Path& path) {
  try {
    const Connection connection(path, "mode=ro&immutable=1");
    const auto count = [&](const std::string& names) {
      return connection.integer("SELECT count(*) FROM sqlite_master WHERE name IN (" + names + ")");
    };
    if (count("'summary', 'counts', 'coverage', 'requested', 'runs', 'torsion'") < 6)
      return std::nullopt;
    return 1 + count("'pieces'");
  } catch (const SqliteError&) {
    return std::nullopt;
  }
}

void check_identity(const Path& path, Word id, Word version) {
  const bool lacks_header = id == 0 || (id == application_id && version == 0);
  if (const auto found = lacks_header ? version_by_tables(path) : std::nullopt) {
    throw std::runtime_error(
        path.string() +
        " has the tables of an ectors database, but not its two header fields, which `sqlite3 "
        ".dump` leaves out. To put them back:\n  sqlite3 " +
        shell_quoted(path.string()) + " 'PRAGMA application_id = " +
        std::to_string(application_id) + "; PRAGMA user_version = " + std::to_string(*found) + "'");
  }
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
  const SharedFile file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  std::array<char, 100> bytes{};
  const ssize_t size = file.get() < 0 ? -1 : read(file.get(), bytes.data(), bytes.size());
  if (size < 0) fail_with_errno("cannot open " + path.string());
  if (size == 0) return;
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
  connection.execute("PRAGMA application_id = " + std::to_string(application_id));
  connection.execute("PRAGMA user_version = " + std::to_string(layout.format_version()));
  if (layout.format_version() == 1) {
    create_format_1(connection, layout.store);
  } else {
    create_format_2(connection, layout);
  }
  Statement insert(connection, "INSERT INTO counts VALUES (?, ?, ?, ?, 0, ?)");
  for (const Group group : all_groups) {
    insert
        .bind(static_cast<Word>(index(group)), structure(group), name(group), Word{order(group)},
              layout.is_plane() ? std::optional<Word>(0) : std::nullopt)
        .run();
  }
}

}  // namespace ectors::store
