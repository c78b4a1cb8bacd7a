#include <new>

#include <fmt/core.h>

#include <codomata/core/budget.hpp>
#include <codomata/core/detail/report_writer.hpp>

#include "arguments/parser.hpp"
#include "commands/commands.hpp"
#include "output/print.hpp"

namespace codomata::cli {
namespace {

Exit run_and_report(std::vector<std::string> words) {
  try {
    return dispatch(all_commands(), std::move(words));
  } catch (const LimitError& error) {
    tell(with_remedy(error));
    return Exit::limit;
  } catch (const BudgetError& error) {
    tell(fmt::format("the search ran out of its budget: {} (--budget raises it)", error.what()));
    return Exit::limit;
  } catch (const std::bad_alloc&) {
    tell("the machine's memory is used up");
    return Exit::limit;
  } catch (const DataError& error) {
    tell(error.what());
    return Exit::no;
  } catch (const PropertyError& error) {
    tell(error.what());
    return Exit::no;
  } catch (const std::exception& error) {
    tell(error.what());
    return Exit::bad_call;
  }
}

}  // namespace
}  // namespace codomata::cli

int main(int count, char** words) {
  return static_cast<int>(codomata::cli::run_and_report({words + 1, words + count}));
}
