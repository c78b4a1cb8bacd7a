#include <array>

#include <doctest/doctest.h>

#include <codomata/automata/att.hpp>
#include <codomata/automata/regex.hpp>
#include <codomata/core/detail/listing.hpp>
#include <codomata/core/files.hpp>

namespace codomata {
namespace {

InputError error_of(const std::invocable auto& action) {
  try {
    static_cast<void>(action());
  } catch (const InputError& error) {
    return error;
  }
  return InputError("no error");
}

}  // namespace

TEST_CASE("an error keeps its place apart from its cause, and the innermost place stays") {
  InputError error(Error::Place{"", 7}, "it is wrong");
  CHECK(std::string(error.what()) == "line 7: it is wrong");
  error.locate({"inner"});
  error.locate({"outer", 2});
  CHECK(std::string(error.what()) == "outer:2: inner: line 7: it is wrong");
  CHECK(error.cause() == "it is wrong");
  CHECK(error.place().name == "inner");
  CHECK(error.place().line == 7U);
  CHECK(!error.place().column);
}

TEST_CASE("an error in a stream takes the name of its input") {
  const InputError error =
      error_of([] { in_input_named("in", [] { throw DataError("bit", 3, "it is cut").shifted(8); }); });
  CHECK(std::string(error.what()) == "in: at bit 11: it is cut");
  CHECK(error.cause() == "it is cut");
  CHECK(error.place().name == "in");
}

TEST_CASE("readers give the line or the column of a fault as data") {
  const InputError in_machine = error_of([] { return read_att({"m", "0 1 a\nx 1 b\n"}); });
  CHECK(in_machine.place().name == "m");
  CHECK(in_machine.place().line == 2U);
  const InputError in_regex = error_of([] { return compile_regex("01)"); });
  CHECK(in_regex.place().column == 3U);
  CHECK(in_regex.cause() == "this ')' closes nothing");
  CHECK(error_of([] { return compile_regex("0(12)*", Alphabet::binary()); }).place().column == 4U);
}

TEST_CASE("an error about a whole file gives its name as data") {
  constexpr std::array<std::string_view, 1> headings{"weight"};
  const ValueColumn column{headings, [](std::string_view) { return true; }};
  CHECK(error_of([&] { return read_listing({"f", ""}, column); }).place().name == "f");
  CHECK(error_of([] { return decode_text("f", "PK\3\4"); }).place().name == "f");
  CHECK(error_of([] { return decode_text("f", std::string(100, '\0')); }).place().name == "f");
  CHECK(error_of([] { return read_att({"f", "0\n"}, {.machine = 2}); }).place().name == "f");
  CHECK(error_of([] { return read_text("."); }).place().name == ".");
  CHECK(error_of([] { return read_text("no/such/file"); }).place().name == "no/such/file");
  CHECK(error_of([] { return OutputFile("no/such/file"); }).place().name == "no/such/file");
}

}  // namespace codomata
