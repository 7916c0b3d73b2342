// Go's regexp. It cannot begin a search midway, and it reads a stray byte as U+FFFD.
package main

import (
	"encoding/json"
	"errors"
	"os"
	"regexp"
	"regexp/syntax"
	"runtime"
	"strings"
)

type object = map[string]any

type question struct {
	Kind, Pattern, Input string
	All                  bool
}

func refusal(err error) object {
	var fault *syntax.Error
	errors.As(err, &fault)
	// Nested counts may multiply to 1,000 at most.
	for _, limit := range []string{"repeat count", "too large", "too deep", "internal error"} {
		if strings.Contains(fault.Code.String(), limit) {
			return object{"undecided": "the pattern is too large for Go"}
		}
	}
	return object{"error": fault.Code}
}

func answer(asked question) object {
	regex, err := regexp.Compile(asked.Pattern)
	if err != nil {
		return refusal(err)
	}
	switch asked.Kind {
	case "search":
		return object{"answer": regex.MatchString(asked.Input)}
	case "match":
		regex.Longest()
		span := regex.FindStringIndex(asked.Input)
		return object{"answer": span != nil && span[1]-span[0] == len(asked.Input)}
	}
	most := 1
	if asked.All {
		most = -1
	}
	matches := [][][]int{}
	for _, offsets := range regex.FindAllStringSubmatchIndex(asked.Input, most) {
		spans := make([][]int, len(offsets)/2)
		for group := range spans {
			if offsets[2*group] >= 0 {
				spans[group] = offsets[2*group : 2*group+2]
			}
		}
		matches = append(matches, spans)
	}
	return object{"matches": matches}
}

func main() {
	cases, answers := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	answers.Encode(object{"protocol": 2, "flavor": "re2", "kinds": []string{"match", "search", "find"},
		"without": []string{"invalid-utf8", "start"}, "version": strings.TrimPrefix(runtime.Version(), "go")})
	for asked := (question{}); cases.Decode(&asked) == nil; asked = (question{}) {
		answers.Encode(answer(asked))
	}
}
