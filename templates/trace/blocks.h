#pragma once
#include "runtime.h"

#pragma GCC visibility push(hidden)
void remember_block(const void* block, size_t size, const struct frame* frame, const char* function);
void forget_block(const void* block);
#pragma GCC visibility pop
