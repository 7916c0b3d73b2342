# Ruby's Regexp, which is Onigmo.
require "json"

def find(regex, input, start, all)
  matches = []
  while start <= input.size && (match = regex.match(input, start))
    matches << (0...match.size).map { |group| match.offset(group) if match.begin(group) }
    break unless all
    start = match.end(0) + (match.end(0) == match.begin(0) ? 1 : 0)
  end
  matches
end

def answer(kind:, pattern:, input:, start: 0, all: false, **)
  regex = Regexp.new(pattern)
  case kind
  # The newline ends a comment that the pattern leaves open, and is otherwise ignored.
  when "match" then { answer: Regexp.new("\\A(?:#{pattern}(?x)\n)\\z").match?(input) }
  when "search" then { answer: regex.match?(input) }
  else { matches: find(regex, input, start, all) }
  end
rescue RegexpError, ArgumentError => error
  reason = error.message.scrub.partition(": /").first
  { (reason.match?(/limit over|too big|memory/) ? :undecided : :error) => reason }
end

$VERBOSE = nil
$stdout.sync = true
$stdin.set_encoding("UTF-8")
puts JSON.generate({ protocol: 2, flavor: "ruby", kinds: %w[match search find], offsets: "code-points",
                     version: RUBY_VERSION })
$stdin.each_line { |line| puts JSON.generate(answer(**JSON.parse(line, symbolize_names: true))) }
