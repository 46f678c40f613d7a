/* Code that never runs. Linked before an arm, it moves the arm's code by PAD bytes. */
	.text
	.balign 64
	.skip 64 + PAD
	.section .note.GNU-stack, "", %progbits
