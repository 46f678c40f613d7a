#pragma once
#include <cstddef>

constexpr int table_size = 1024;

// The position of the first key that is not below `key`.
std::ptrdiff_t position_of(int key);
