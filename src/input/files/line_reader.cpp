#include "input/files/line_reader.hpp"

#include <iconv.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <numeric>
#include <system_error>
#include <utility>

#include "base/strings.hpp"
#include "ectors/error.hpp"

namespace ectors::input {
namespace {

using namespace std::string_view_literals;

struct Conversion {
  std::string utf8;
  /// The bytes at the end that are not yet a whole character.
  std::size_t left = 0;
  bool valid = true;
};

/// Replaces each code unit that is not valid by a question mark.
Conversion to_utf8(std::string bytes, const std::string& encoding, std::size_t unit) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw std::system_error(errno, std::generic_category(), "cannot decode " + encoding);
  }
  Conversion result{std::string(3 * bytes.size(), '\0'), bytes.size()};
  char* in = bytes.data();
  char* out = result.utf8.data();
  std::size_t room = result.utf8.size();
  while (iconv(converter, &in, &result.left, &out, &room) == SIZE_MAX && errno == EILSEQ) {
    result.valid = false;
    in += unit;
    result.left -= unit;
    *out++ = '?';
    --room;
  }
  iconv_close(converter);
  result.utf8.resize(result.utf8.size() - room);
  return result;
}

void refuse_packed_file(std::string_view start) {
  constexpr std::array compressors{std::pair{"\x1f\x8b"sv, "gzip"}, std::pair{"BZh"sv, "bzip2"},
                                   std::pair{"\3757zX"sv, "xz"},
                                   std::pair{"\x28\xb5\x2f\xfd"sv, "zstd"}};
  for (const auto& [magic, program] : compressors) {
    if (!start.starts_with(magic)) continue;
    throw InputError(std::string("the input is compressed. Pipe it in: ") + program +
                     " -dc FILE | ectors batch -");
  }
  if (start.starts_with("PK\3\4") || start.starts_with("\xd0\xcf\x11\xe0")) {
    throw InputError(
        "the input is a workbook or a compressed archive, not text. Save a workbook as CSV, "
        "and pipe an archive in: unzip -p FILE | ectors batch -");
  }
  if (start.starts_with("SQLite format"))
    throw InputError("the input is a database, not text: see `ectors query`");
}

void repair_encoding(std::string& text) {
  if ((std::reduce(text.begin(), text.end(), char{}, std::bit_or<char>()) & 0x80) == 0) return;
  const Conversion as_is = to_utf8(text, "UTF-8", 1);
  if (!as_is.valid || as_is.left > 0) text = to_utf8(text, "WINDOWS-1252", 1).utf8;
  if (constexpr auto mark = "\ufeff"sv; text.starts_with(mark)) text.erase(0, mark.size());
}

}  // namespace

std::optional<Line> LineReader::next() {
  if (peek(0) == nullptr) return std::nullopt;
  Line line = std::move(lines_.front());
  lines_.pop_front();
  return line;
}

const Line* LineReader::peek(std::size_t skip) {
  while (lines_.size() <= skip && !at_end_) read_more();
  return skip < lines_.size() ? &lines_[skip] : nullptr;
}

const Line* LineReader::peek_soon() {
  constexpr int patience_ms = 200;
  pollfd input{descriptor_, POLLIN, 0};
  while (lines_.empty() && !at_end_ && poll(&input, 1, patience_ms) > 0) read_more();
  return lines_.empty() ? nullptr : &lines_.front();
}

void LineReader::join_continued(Line& line) {
  while (line.text.size() > 1 && line.text.back() == '\\' && is_digit(line.text.end()[-2]) &&
         !line.too_long) {
    const Line* const more = peek(0);
    if (more == nullptr || more->text.empty() || !is_digit(more->text[0])) return;
    line.text.pop_back();
    line.text += more->text;
    line.too_long = next()->too_long || line.text.size() > max_line_bytes;
  }
}

double LineReader::share_taken() const {
  struct stat file {};
  if (taken() == 0 || fstat(descriptor_, &file) != 0 || !S_ISREG(file.st_mode) || file.st_size == 0)
    return 0;
  return bytes_read_ / static_cast<double>(file.st_size) * static_cast<double>(taken()) /
         static_cast<double>(current_.number - 1);
}

void LineReader::read_more() {
  constexpr std::size_t block = 1 << 16;
  const std::size_t kept = undecoded_.size();
  undecoded_.resize(kept + block);
  ssize_t size = 0;
  do {
    size = read(descriptor_, &undecoded_[kept], block);
  } while (size < 0 && errno == EINTR);
  if (size < 0) throw std::system_error(errno, std::generic_category(), "cannot read the input");
  undecoded_.resize(kept + size);
  bytes_read_ += static_cast<double>(size);
  at_end_ = size == 0;
  if (unit_ == 0 && (undecoded_.size() >= 4 || at_end_)) detect_encoding();
  if (unit_ == 1) cut_into_lines(std::exchange(undecoded_, {}));
  if (unit_ > 1) cut_into_lines(decode_wide_units());
  if (!at_end_) return;
  // A file cut inside a character must not pass for one with a shorter last number.
  if (!undecoded_.empty()) current_.text += '?';
  if (!current_.text.empty()) end_line();
}

void LineReader::detect_encoding() {
  refuse_packed_file(undecoded_);
  // Without a mark, the zero bytes of the first character tell.
  const std::string start = (undecoded_ + "????").substr(0, 4);
  big_endian_ = start.starts_with("\xfe\xff") || start[0] == '\0';
  unit_ = big_endian_ || start.starts_with("\xff\xfe") || start[1] == '\0' ? 2 : 1;
  if (unit_ == 2 && start.substr(big_endian_ ? 0 : 2, 2) == "\0\0"sv) unit_ = 4;
}

std::string LineReader::decode_wide_units() {
  Conversion conversion =
      to_utf8(undecoded_, "UTF-" + std::to_string(8 * unit_) + (big_endian_ ? "BE" : "LE"), unit_);
  undecoded_.erase(0, undecoded_.size() - conversion.left);
  return std::move(conversion.utf8);
}

void LineReader::cut_into_lines(std::string_view text) {
  while (!text.empty()) {
    if (std::exchange(after_carriage_return_, false) && text.front() == '\n') text.remove_prefix(1);
    std::string_view run = text.substr(0, text.find('\n'));
    run = run.substr(0, run.find('\r'));
    if (current_.text.size() + run.size() > max_line_bytes) {
      current_.too_long = true;
      current_.text = current_.text.substr(0, 100);
    }
    if (!current_.too_long) current_.text += run;
    if (run.size() == text.size()) return;
    after_carriage_return_ = text[run.size()] == '\r';
    text.remove_prefix(run.size() + 1);
    end_line();
  }
}

void LineReader::end_line() {
  repair_encoding(current_.text);
  // Old Windows programs end a file with Ctrl-Z.
  if (current_.text.ends_with('\x1a')) current_.text.pop_back();
  lines_.push_back(std::exchange(current_, {current_.number + 1}));
}

}  // namespace ectors::input
