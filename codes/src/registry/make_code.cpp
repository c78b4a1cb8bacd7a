#include <sstream>

#include <fmt/format.h>

#include <codomata/codes/integer/family.hpp>
#include <codomata/codes/make_code.hpp>

namespace codomata {
namespace {

const BuildMethod& method_for(Construction method) {
  return build_methods()[static_cast<std::size_t>(method)];
}

// Directives change what the rows mean, and the reader of tables knows how.
AnyCode code_of_built(const BuiltCode& built, const BuildOptions& options) {
  if (built.directives.empty()) {
    const Code code = Code::from_table(built.table, std::nullopt, options.limits);
    return {std::make_shared<GraphCodec>(code, built.warnings), options.limits};
  }
  std::ostringstream file;
  write_built_code(file, built);
  return {standard_catalogue().read({"the built code", std::move(file).str()}, {.limits = options.limits}),
          options.limits};
}

}  // namespace

AnyCode integer_family(std::string_view name, const std::vector<std::uint64_t>& parameters,
                       IntegerOptions options) {
  return {
      integer_code(fmt::format("{}{}{}", name, parameters.empty() ? "" : ":", fmt::join(parameters, ","))),
      options};
}

AnyCode build(Construction method, const Weights& weights, const BuildOptions& options) {
  return code_of_built(build_code(method_for(method), weights, options), options);
}

AnyCode build(Construction method, const CodeLengths& lengths, const BuildOptions& options) {
  return code_of_built(build_code(method_for(method), lengths, options), options);
}

AnyCode build(Construction method, const BuildOptions& options) {
  return code_of_built(build_code(method_for(method), options), options);
}

}  // namespace codomata
