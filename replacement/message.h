#pragma once

#include <concepts>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "ids.h"

namespace pagelab {

/// An English string literal that the window may translate.
class Text {
 public:
  constexpr Text() = default;
  constexpr Text(const char* literal) : english_(literal) {}

  /// Marks a literal for Qt Linguist, which looks for calls of this name.
  static constexpr Text tr(const char* literal) { return {literal}; }

  [[nodiscard]] constexpr const char* english() const { return english_; }
  [[nodiscard]] constexpr bool empty() const { return *english_ == '\0'; }

 private:
  const char* english_ = "";
};

/// A template such as "Page %1 leaves." and its arguments, %1 to %9. They stay apart so that the
/// template can be translated, and a PageId be shown by the name that the user gave it.
class Message {
 public:
  using Argument = std::variant<PageId, Text, std::string>;

  Message() = default;

  template <class... Arguments>
  Message(Text text, const Arguments&... arguments)
      : text_(text), arguments_{to_argument(arguments)...} {}
  Message(const char* literal) : text_(literal) {}

  [[nodiscard]] Text text() const { return text_; }
  [[nodiscard]] const std::vector<Argument>& arguments() const { return arguments_; }

 private:
  static Argument to_argument(PageId page) { return page; }
  static Argument to_argument(Text text) { return text; }
  static Argument to_argument(const char* text) { return std::string(text); }
  static Argument to_argument(const std::string& text) { return text; }
  static Argument to_argument(FrameId frame) { return std::to_string(index_of(frame)); }
  static Argument to_argument(std::integral auto number) { return std::to_string(number); }
  static Argument to_argument(std::floating_point auto number) {
    // Two decimals at most, in integers: std::to_string(double) follows the C locale.
    const auto hundredths = static_cast<unsigned long long>(
        ((static_cast<double>(number < 0 ? -number : number) * 200) + 1) / 2);
    std::string text(number < 0 ? 1 : 0, '-');
    text += std::to_string(hundredths / 100);
    if (hundredths % 100 != 0) {
      text += '.';
      text += std::to_string(100 + (hundredths % 100)).substr(1, hundredths % 10 == 0 ? 1 : 2);
    }
    return text;
  }

  Text text_;
  std::vector<Argument> arguments_;
};

}  // namespace pagelab
