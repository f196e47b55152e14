/// \file
/// An objective as a file gives it.
#pragma once

#include <string>

namespace polypath::io {

/// Decimal costs are scaled to integers, so that 0.1 + 0.2 ties with 0.3.
struct objective {
  std::string name{};  ///< From the file's header, or its name.
  int decimals = 0;    ///< An integer cost n stands for n / 10^decimals.
};

}  // namespace polypath::io
