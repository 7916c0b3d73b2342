# Perl's regular expressions, on character strings with Unicode rules.
use strict;
no warnings;
use warnings 'regexp';
use JSON::PP;

# Past its limit on the rounds of a complex loop, Perl only warns, and then misses matches.
$SIG{__WARN__} = sub { die $_[0] if $_[0] =~ /recursion limit/ };

sub answer {
    my ($kind, $pattern, $input, $start, $all) = @{ $_[0] }{qw(kind pattern input start all)};
    my $regex = qr/$pattern/u;
    return { answer => $input =~ $regex ? \1 : \0 } if $kind eq 'search';
    return { answer => $input =~ /\A$regex\z/u ? \1 : \0 } if $kind eq 'match';
    my @matches;
    my $too_many = 2 * length($input) + 1;  # By perlre, a \G midway can make this loop endless.
    pos($input) = $start // 0;
    while ($input =~ /$regex/g) {
        push @matches, [ map { defined $-[$_] ? [ 0 + $-[$_], 0 + $+[$_] ] : undef } 0 .. $#+ ];
        last if !$all || @matches > $too_many;
    }
    return { matches => \@matches };
}

sub refusal {
    my ($reason) = split / in regex| at \S+ line \d|\n/, $_[0];
    return { ($reason =~ /Too many nested|too large|recursion limit/ ? 'undecided' : 'error') => $reason };
}

$| = 1;
my $json = JSON::PP->new->utf8;
print $json->encode({ protocol => 2, flavor => 'perl', kinds => [qw(match search find)], offsets => 'code-points',
                      version => sprintf('%vd', $^V) }), "\n";
while (my $line = <STDIN>) {
    my $case = $json->decode($line);
    print $json->encode(eval { answer($case) } // refusal($@)), "\n";
}
