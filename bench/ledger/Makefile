CFLAGS = -O2 -Wall

ledger: main.o post.o
	$(CC) $^ -o $@ -pthread
