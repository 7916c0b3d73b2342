"""Seeded texts that look like everyday input, for the workloads of everyday.toml."""

import json
import random
from collections.abc import Callable

TEXT_BYTES = 1 << 20
WORDS = (
    "account backup cache client config connection default disk export failed file gateway handler image index job key "
    "limit message node order payment queue ready request retry search server session shard table timeout token update "
    "user value worker"
).split()
AGENTS = (
    "Mozilla/5.0 (X11; Linux x86_64; rv:121.0) Gecko/20100101 Firefox/121.0",
    "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/120.0.0.0 Safari/537.36",
    "Mozilla/5.0 (iPhone; CPU iPhone OS 17_2 like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148",
    "curl/8.5.0",
)


class Maker(random.Random):
    def word(self) -> str:
        return self.choice(WORDS)

    def words(self, least: int, most: int, between: str = " ") -> str:
        return between.join(self.choices(WORDS, k=self.randint(least, most)))

    def address(self) -> str:
        return ".".join(str(self.randrange(256)) for _ in range(4))

    def clock(self) -> str:
        return f"{self.randrange(24):02}:{self.randrange(60):02}:{self.randrange(60):02}"

    def date(self) -> str:
        return f"{self.randint(1990, 2030)}-{self.randint(1, 12):02}-{self.randint(1, 28):02}"

    def mail(self) -> str:
        return f"{self.words(1, 2, '.')}@{self.word()}.example"

    def uuid(self) -> str:
        return "-".join(self.randbytes(size).hex() for size in (4, 2, 2, 2, 6))

    def access_line(self) -> str:
        query = self.choice(("", "", f"?{self.word()}={self.randrange(9999)}&{self.word()}={self.word()}"))
        request = f"{self.choice(('GET', 'GET', 'GET', 'POST', 'PUT'))} /{self.words(1, 4, '/')}{query} HTTP/1.1"
        status = self.choices((200, 304, 404, 500, 503), (80, 10, 7, 2, 1))[0]
        referrer = self.choice(("-", f"https://{self.word()}.example/{self.word()}"))
        return (
            f'{self.address()} - {self.choice(("-", self.word()))} [{self.randint(1, 28):02}/Mar/2024:{self.clock()} '
            f'+0000] "{request}" {status} {self.randrange(90_000)} "{referrer}" "{self.choice(AGENTS)}"'
        )

    def service_line(self) -> str:
        level = self.choices(("INFO", "DEBUG", "WARN", "ERROR"), (60, 30, 7, 3))[0]
        values = (self.uuid(), self.address(), self.mail(), f"{self.randrange(5000)}ms", f'"{self.words(1, 3)}"')
        pairs = " ".join(f"{self.word()}={value}" for value in self.sample(values, self.randrange(4)))
        time = f"{self.date()}T{self.clock()}.{self.randrange(1000):03}Z"
        return f"{time} {level} [{self.word()}-{self.randrange(16)}] {self.words(2, 9)} {pairs}"

    def csv_line(self) -> str:
        inside = self.choice((", ", " ", ' ""'))
        note = self.choice(("", self.words(1, 3), f'"{self.words(1, 3)}{inside}{self.word()}"'))
        price = f"{self.randrange(100_000) / 100:.2f}"
        return ",".join((str(self.randrange(10**6)), self.word().title(), self.mail(), self.date(), price, note))

    def json_line(self) -> str:
        values = (self.randrange(10**5), self.random(), self.words(1, 6), True, None, self.sample(WORDS, 3), 'a "b"\n')
        return json.dumps({self.word(): self.choice(values) for _ in range(self.randint(2, 8))})


LINES: dict[str, Callable[[Maker], str]] = {
    "access-log": Maker.access_line,
    "service-log": Maker.service_line,
    "csv": Maker.csv_line,
    "json": Maker.json_line,
}


def made_text(name: str) -> bytes:
    maker = Maker(name)
    text = bytearray()
    while len(text) < TEXT_BYTES:
        text += LINES[name](maker).encode() + b"\n"
    return bytes(text)
