// Put before a translation unit whose fixes are checked. What is left after preprocessing tells its dialect.
#pragma GCC system_header
#ifdef __cpp_aligned_new
extern int hazlab_has_aligned_new;
#endif
#ifdef __cplusplus
// Each instance leaves the types that it was asked about in the debug information.
template <int N, class F> struct hazlab_probe {
  F* types;
  __attribute__((used)) static void keep() {}
};
#endif
