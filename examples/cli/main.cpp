// The `polypath` command: a thin shell over the public headers. docs/command.md is its manual.
#include <exception>
#include <new>

#include "arguments.hpp"
#include "console.hpp"

int main(int count, char** words) {
  try {
    const cli::command command = cli::parse_command(count, words);
    if (const auto* route = std::get_if<cli::route_arguments>(&command)) return cli::run(*route);
    if (const auto* plan = std::get_if<cli::plan_arguments>(&command)) return cli::run(*plan);
    if (const auto* check = std::get_if<cli::check_arguments>(&command)) return cli::run(*check);
    cli::print(std::get<std::string>(command));
    return 0;
  } catch (const std::bad_alloc&) {
    cli::print_error("out of memory");
    return 3;
  } catch (const std::exception& error) {
    cli::print_error(error.what());
    return 2;
  }
}
