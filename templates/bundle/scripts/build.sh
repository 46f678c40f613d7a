#!/usr/bin/env bash
# Builds both arms into build/. Arguments go to make: CXX=clang++, CXXFLAGS=-O3.
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

command -v make >/dev/null || die 'make is not installed' 'Fix: apt-get install make'
if [[ -z ${CXX:-} ]]; then
  CXX=$(command -v g++ || command -v clang++) || die 'no C++ compiler is installed' 'Fix: apt-get install g++'
fi
make -s -j"$(nproc)" CXX="$CXX" "$@"
