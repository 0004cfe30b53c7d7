#include "FactSink.h"

#include "llvm/Support/Endian.h"
#include "llvm/Support/xxhash.h"

namespace decorum {
namespace {

constexpr unsigned FormatVersion = 1;

void appendNumber(std::string &out, uint64_t number) {
  for (; number >= 0x80; number >>= 7)
    out.push_back(static_cast<char>(number | 0x80));
  out.push_back(static_cast<char>(number));
}

void appendFixed(std::string &out, uint64_t number) {
  for (unsigned shift = 0; shift < 64; shift += 8)
    out.push_back(static_cast<char>(number >> shift));
}

uint64_t takeFixed(llvm::StringRef &in) {
  uint64_t number = llvm::support::endian::read64le(in.data());
  in = in.drop_front(sizeof(number));
  return number;
}

} // namespace

unsigned FactSink::intern(llvm::StringRef text) {
  auto [entry, isNew] = stringIndexes.try_emplace(text, strings.size());
  if (isNew) {
    strings.push_back(entry->getKey());
    stringDigests.push_back(llvm::xxh3_64bits(text));
  }
  return entry->second;
}

Term FactSink::site(Term file, unsigned line, unsigned column) {
  Term site{Term::Site, siteCount++};
  add("site", {site, file, Term::number(line), Term::number(column)});
  return site;
}

void FactSink::add(const char *relation, llvm::ArrayRef<Term> values) {
  auto [known, isNew] = relationIndexes.try_emplace(relation);
  if (isNew)
    known->second = intern(relation);
  appendNumber(tuples, known->second);
  appendNumber(tuples, values.size());
  content.push_back(stringDigests[known->second]);

  for (Term value : values) {
    if (value.tag == Term::GlobalEntity) {
      appendNumber(tuples, value.tag);
      appendFixed(tuples, value.payload);
    } else {
      appendNumber(tuples, value.payload << 3 | value.tag);
    }
    bool isString = value.tag == Term::Symbol || value.tag == Term::Path;
    content.push_back(isString ? stringDigests[value.payload] : value.payload);
    shareable &= value.tag != Term::LocalEntity && value.tag != Term::Unit;
  }
}

void FactSink::endFragment() {
  if (tuples.empty())
    return;
  llvm::ArrayRef<uint8_t> bytes(reinterpret_cast<const uint8_t *>(content.data()),
                                content.size() * sizeof(uint64_t));
  std::string head;
  appendNumber(head, siteCount);
  appendFixed(fragments, shareable ? llvm::xxh3_64bits(bytes) : 0);
  appendNumber(fragments, head.size() + tuples.size());
  fragments.append(head).append(tuples);
  ++fragmentCount;

  tuples.clear();
  content.clear();
  siteCount = 0;
  shareable = true;
}

void FactSink::write(llvm::raw_ostream &out) {
  endFragment();
  std::string head = "DCUF";
  appendNumber(head, FormatVersion);
  appendNumber(head, localEntities);
  appendNumber(head, strings.size());
  for (llvm::StringRef text : strings) {
    appendNumber(head, text.size());
    head.append(text.data(), text.size());
  }
  appendNumber(head, fragmentCount);
  out << head << fragments;
}

FactSink::Span FactSink::takeSpan() {
  Span span{takenBytes, fragments.size() - takenBytes, fragmentCount - takenCount};
  takenBytes = fragments.size();
  takenCount = fragmentCount;
  return span;
}

void FactSink::save(llvm::raw_ostream &out) const {
  std::string head;
  appendFixed(head, localEntities);
  appendFixed(head, strings.size());
  for (llvm::StringRef text : strings) {
    appendFixed(head, text.size());
    head.append(text.data(), text.size());
  }
  out << head << fragments;
}

llvm::StringRef FactSink::restore(llvm::StringRef saved) {
  localEntities = takeFixed(saved);
  for (uint64_t left = takeFixed(saved); left > 0; --left) {
    uint64_t size = takeFixed(saved);
    intern(saved.take_front(size));
    saved = saved.drop_front(size);
  }
  return saved;
}

void FactSink::copy(llvm::StringRef saved, Span span) {
  fragments.append(saved.data() + span.start, span.size);
  fragmentCount += span.count;
}

} // namespace decorum
