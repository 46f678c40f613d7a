// An object that only takes up room. Whatever the linker puts next starts CODE or DATA bytes past a cache line.
// The flags include "R", so that --gc-sections keeps it, where the assembler knows that flag (binutils 2.36).
#if CODE
  .irp name, .text.unlikely, .text.startup, .text.hot, .text.gap
  .section \name, CODE_FLAGS, %progbits
  .balign 64
  .skip CODE
  .endr
#else
  .section .rodata.gap, READ_FLAGS, %progbits
  .balign 64
  .skip DATA
  .section .data.gap, WRITE_FLAGS, %progbits
  .balign 64
  .skip DATA
  .section .bss.gap, WRITE_FLAGS, %nobits
  .balign 64
  .skip DATA
#endif
  .section .note.GNU-stack, "", %progbits
