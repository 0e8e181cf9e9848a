#include "formats.h"

#include <array>
#include <string_view>

#include "output/numbers.h"

namespace paramotopy {
namespace {

constexpr std::string_view kInteger = "%d";
constexpr std::string_view kDouble = "%.15e";
constexpr std::size_t kLongestFormat = 64;

bool IsSimple(std::string_view format) {
  for (std::size_t at = 0; at < format.size(); ++at) {
    const std::string_view rest = format.substr(at);
    if (rest[0] == '%' && !rest.starts_with(kInteger) &&
        !rest.starts_with(kDouble))
      return false;
  }
  return format.size() <= kLongestFormat;
}

}  // namespace

int PrintFormatted(FILE* stream, const char* format, std::va_list arguments) {
  std::string_view rest = format;
  if (!IsSimple(rest)) return std::vfprintf(stream, format, arguments);
  std::array<char, kLongestFormat * kNumberRoom> text;
  char* out = text.data();
  while (!rest.empty()) {
    if (rest.starts_with(kInteger)) {
      out = WriteInteger(out, va_arg(arguments, int));
      rest.remove_prefix(kInteger.size());
    } else if (rest.starts_with(kDouble)) {
      out = WriteScientific(out, va_arg(arguments, double));
      rest.remove_prefix(kDouble.size());
    } else {
      *out++ = rest[0];
      rest.remove_prefix(1);
    }
  }
  const auto size = static_cast<std::size_t>(out - text.data());
  return fwrite_unlocked(text.data(), 1, size, stream) == size
             ? static_cast<int>(size)
             : -1;
}

}  // namespace paramotopy
