# All that scripts/run and scripts/test need, with no root. docs/installing.md says how it is used.
name: ectors
channels:
  - conda-forge
  - nodefaults
dependencies:
  # The program and its libraries. Without its bound, spdlog resolves to a version that is too old.
  - cxx-compiler
  - binutils
  - cmake
  - ninja
  - pkg-config
  - libflint
  - gmp
  - libsqlite
  - sqlite>=3.45
  - tbb-devel
  - spdlog>=1.15
  - fmt
  - cli11
  - libhwy
  - nlohmann_json
  - libiconv
  - gnuplot>=6
  - pari
  # The Python module.
  - python
  - pybind11
  - numpy
  - pip
  - scikit-build-core
  # The tests.
  - gtest
  - gmock
  - pari-elldata
  - cypari2
  - pytest
  - pytest-xdist
  - parallel
