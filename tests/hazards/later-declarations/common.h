#pragma once
#include <initializer_list>
#include <new>
namespace {
struct Item {};
void visit(...) {}
template <class T> void walk(T item) { visit(item); }
void walkItem() { walk(Item()); }
struct Hidden;
template <class T> void drop(T *owned) { owned->~T(); }
template <class T> void special(T) {}
template <class T> void later(T);
void useLater() { later(1); }
void promised();
void callPromised() { promised(); }
struct Member { ~Member() { new int; } };
struct Whole { Member member; };
} // namespace
