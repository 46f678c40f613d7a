CXXFLAGS = -std=c++17 -O2 -Wall

feed: src/feed.o src/main.o
	$(CXX) $^ -o $@ -pthread

src/feed.o src/main.o: src/feed.h
