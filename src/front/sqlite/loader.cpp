// The file that SQLite loads. SQLite uses RTLD_GLOBAL, which would offer our FLINT and GMP to every
// module that the host loads later, in place of its own. So this file links neither, and loads the
// functions in a scope of their own.
#include <dlfcn.h>
#include <sqlite3ext.h>

#include <string>

extern "C" __attribute__((visibility("default"))) int sqlite3_extension_init(
    sqlite3* connection, char** error, const sqlite3_api_routines* sqlite3_api) {
  // The address of a local symbol, since other extensions have this function's name too.
  static const char here = 0;
  Dl_info self{};
  const std::string path = dladdr(&here, &self) != 0 ? self.dli_fname : "";
  // Beside this file, or else where it was built or installed. It is never unloaded.
  const std::string beside = path.substr(0, path.rfind('/') + 1) + ECTORS_FUNCTIONS_FILE;
  void* functions = dlopen(beside.c_str(), RTLD_NOW | RTLD_LOCAL);
  if (functions == nullptr) functions = dlopen(ECTORS_FUNCTIONS_FILE, RTLD_NOW | RTLD_LOCAL);
  void* const entry =
      functions == nullptr ? nullptr : dlsym(functions, "ectors_register_functions");
  if (entry == nullptr) {
    *error =
        sqlite3_mprintf("the extension needs %s beside it: %s", ECTORS_FUNCTIONS_FILE, dlerror());
    return SQLITE_ERROR;
  }
  return reinterpret_cast<decltype(&sqlite3_extension_init)>(entry)(connection, error, sqlite3_api);
}
