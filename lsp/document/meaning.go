package document

import (
	"slices"
	"strings"
	"sync"

	"github.com/curvels/curvels/engine"
	"github.com/curvels/curvels/lsp/document/internal/expand"
	"github.com/curvels/curvels/syntax"
)

// What reading may spend on expanding one statement: enough for every classical
// curve and for any polynomial that is already written out.
const (
	budgetPerStatement expand.Work = 80_000
	budgetPerByte      expand.Work = 200
)

type role uint8

const (
	roleCurve role = iota
	roleLet
	roleFiber
	roleIntersect
)

// meaning is what one statement says, given the definitions above it. It is
// immutable and counts offsets from the statement's start, so documents share it.
type meaning struct {
	statement *syntax.Statement
	role      role
	// name is the one that the statement defines, even if it has failed.
	name string
	// variables are x and y unless the header declares others. A function of one variable has no second.
	variables [2]string
	// isAssigned says that the statement is "NAME = ..." with a new name.
	isAssigned bool

	// left and right are the sides, and right may be nil.
	left, right *syntax.Node
	equation    Span
	operands    []*meaning

	// value is left minus right, and work what it takes to compute if it is not known.
	value       expand.Value
	work        expand.Work
	hasVariable bool
	box         *engine.Box

	// lookups has every name that was asked for, with nil for those not defined.
	lookups  map[string]*meaning
	failed   bool
	findings []finding

	keyOnce, spellingOnce   sync.Once
	keyDigest, spellingHash Key
}

// finding is a diagnostic whose last words may depend on the rest of the file.
type finding struct {
	Diagnostic
	// unknown is the word that is not defined, and duplicate the name that already is.
	unknown, duplicate string
}

// holdsIn reports whether the statement would mean the same in another scope.
func (m *meaning) holdsIn(names scope) bool {
	for name, definition := range m.lookups {
		if names(name) != definition {
			return false
		}
	}
	return true
}

func (m *meaning) hasError() bool {
	return slices.ContainsFunc(m.findings, func(f finding) bool { return f.Severity == Error })
}

// isFunction reports whether m is a function of one variable, as in "let f(x) = x^2".
func (m *meaning) isFunction() bool { return m.variables[1] == "" }

// interpret gives a statement its meaning.
func interpret(statement *syntax.Statement, names scope) *meaning {
	m := &meaning{
		statement: statement, variables: [2]string{"x", "y"},
		left: statement.Left, right: statement.Right, equation: statement.Equation,
	}
	e := newEvaluator(m, expand.WithBudget(budgetPerStatement+budgetPerByte*expand.Work(len(statement.Text))), func(name string) *meaning {
		if m.lookups == nil {
			m.lookups = make(map[string]*meaning)
		}
		m.lookups[name] = names(name)
		return m.lookups[name]
	})
	e.header()
	switch {
	case statement.Problem != nil:
		e.findings, e.failed = []finding{{Diagnostic: fromProblem(statement.Problem)}}, true
	case e.failed:
	case m.role == roleIntersect:
		e.intersection()
	default:
		e.body()
	}
	m.failed, m.findings = e.failed, e.findings
	slices.SortStableFunc(m.findings, func(a, b finding) int { return a.Span.Start - b.Span.Start })
	return m
}

func fromProblem(problem *syntax.Problem) Diagnostic {
	code := CodeSyntax
	switch problem.Kind {
	case syntax.TooDeep:
		code = CodeTooLarge
	case syntax.NotPolynomial:
		code = CodeNotPolynomial
	case syntax.Malformed:
	}
	return Diagnostic{code, Error, problem.Span, problem.Message, problem.Fixes}
}

// header settles the statement's role, name and variables.
func (e *evaluator) header() {
	m, s := e.meaning, e.meaning.statement
	switch s.Kind {
	case syntax.Fiber, syntax.Intersect:
		e.query()
		return
	case syntax.Assignment:
		if m.isAssigned = e.assignsNewName(); !m.isAssigned {
			e.readAssignmentAsEquation()
			return
		}
	case syntax.Let:
		m.role = roleLet
	case syntax.Curve, syntax.Definition:
	}
	e.declareVariables()
	if s.Name.End == 0 {
		return
	}
	switch name := e.nameAt(s.Name); {
	case name == "x" || name == "y" || slices.Contains(m.variables[:], name):
		e.fail(CodeDuplicateName, s.Name, quote(name)+" is a variable, so it cannot name anything else")
	case e.names(name) != nil:
		e.failDuplicate(name)
	default:
		m.name = name
	}
}

func (e *evaluator) nameAt(span Span) string { return syntax.Name(span.In(e.text)) }

func (e *evaluator) failDuplicate(name string, fixes ...Fix) {
	e.add(finding{
		Diagnostic: Diagnostic{CodeDuplicateName, Error, e.meaning.statement.Name, quote(name) + " is already defined", fixes},
		duplicate:  name,
	})
}

// assignsNewName tells the definition "f = ..." from equations such as "y = ..." and "xy = ...".
func (e *evaluator) assignsNewName() bool {
	s := e.meaning.statement
	name := e.nameAt(s.Name)
	if len(s.Variables) == 1 && (isBuiltIn(name) || e.names(e.nameAt(s.Variables[0])) != nil) {
		return false // As in "sin(x) = y".
	}
	_, known := e.split(s.Name, false, nil)
	return !known && name != "z" && name != "Z"
}

func (e *evaluator) readAssignmentAsEquation() {
	m, s := e.meaning, e.meaning.statement
	m.left, m.right, m.equation = s.Target, s.Left, Span{End: s.Equation.End}
	if s.Right != nil && s.Problem == nil {
		if name := e.nameAt(s.Name); e.names(name) != nil {
			e.failDuplicate(name)
			return
		}
		e.fail(CodeSyntax, s.Binder, `an equation has only one "="; write each equation on a line of its own`)
	}
}

func (e *evaluator) declareVariables() {
	m, declared := e.meaning, e.meaning.statement.Variables
	if len(declared) == 0 {
		return
	}
	m.variables = [2]string{e.nameAt(declared[0]), ""}
	if len(declared) > 1 {
		m.variables[1] = e.nameAt(declared[1])
	}
	switch {
	case len(declared) > 2:
		e.fail(CodeSyntax, declared[2], "a plane curve has two variables; for a section of a surface, give the third a value with \"let\"")
	case m.variables[0] == m.variables[1]:
		e.fail(CodeDuplicateName, declared[1], "the two variables need different names")
	case len(declared) == 1 && m.role != roleLet:
		e.refuseFunction()
	}
}

// refuseFunction handles "f(x) = ...", which is a graph in some systems and a function in others.
func (e *evaluator) refuseFunction() {
	s, variable := e.meaning.statement, e.meaning.variables[0]
	if s.Kind == syntax.Curve || s.Right != nil {
		e.fail(CodeSyntax, s.Variables[0], "a curve has two variables; declare both")
		return
	}
	header, name := Span{End: s.Equation.Start}, s.Name.In(e.text)
	graph := "curve " + name + ": y = "
	if variable == "y" {
		graph = "curve " + name + ": x = "
	} else if variable != "x" {
		graph = "curve " + name + "(" + variable + ", y): y = "
	}
	e.fail(CodeSyntax, s.Name, quote(name)+` is a function of one variable, not a curve; write "y = ..." for its graph, or put "let" before it`,
		replacement("Make it the curve that is its graph", header, graph),
		replacement(`Keep it as a function with "let"`, header, "let "+name+"("+variable+") = "))
}

// body evaluates the equation and the conditions.
func (e *evaluator) body() {
	m, s := e.meaning, e.meaning.statement
	m.value = e.difference(m.left, m.right)
	m.hasVariable = e.variableUses > 0
	m.work = e.calculator.Wanted() + e.inherited + budgetPerByte*expand.Work(len(s.Text))
	isDefinition := m.isAssigned || s.Kind == syntax.Definition
	if isDefinition && !m.hasVariable && m.right == nil && s.Variables == nil && s.Conditions == nil {
		m.role = roleLet
	}
	if s.Kind == syntax.Assignment && !m.isAssigned && !e.failed {
		e.checkReassignment()
	}
	e.checkValue(m.value)
	m.box = e.box(s.Conditions)
	e.offerRemedies()
}

// checkReassignment refuses a second "f = ..." that would read as an equation between the old f and the new.
func (e *evaluator) checkReassignment() {
	m, s := e.meaning, e.meaning.statement
	name := e.nameAt(s.Name)
	earlier := e.names(name)
	if earlier == nil {
		return
	}
	wasAssigned := earlier.role == roleCurve && (earlier.isAssigned || earlier.statement.Kind == syntax.Definition)
	if !m.hasVariable {
		e.failDuplicate(name)
	} else if wasAssigned && e.mentionsOwnVariable(m.right.Span()) {
		e.failDuplicate(name, replacement(`Read it as an equation, with "=="`, s.Binder, "=="))
	}
}

// checkValue finds the faults that only the expanded value shows.
func (e *evaluator) checkValue(value expand.Value) {
	m := e.meaning
	switch {
	case e.failed || !value.Known() || m.role == roleLet:
	case value.IsZero():
		e.fail(CodeZeroPolynomial, m.anchor(), "the equation holds everywhere: all its terms cancel")
	case m.role != roleFiber:
	case value.DegreeY() > 0:
		e.fail(CodeSyntax, m.equation, "a fiber lies above values of "+m.variables[0]+", so this equation cannot contain "+m.variables[1])
	case value.Degree() == 0:
		var fixes []Fix
		if start := m.equation.Start; m.right == nil {
			fixes = []Fix{replacement(`Write "`+m.variables[0]+` = "`, Span{Start: start, End: start}, m.variables[0]+" = ")}
		}
		e.fail(CodeSyntax, m.equation, `after "at" comes an equation in `+m.variables[0]+`, such as "`+m.variables[0]+` = 1/2"`, fixes...)
	}
}

// query finds the curves that a fiber or intersect statement names.
func (e *evaluator) query() {
	m := e.meaning
	m.role = roleIntersect
	for _, span := range m.statement.Operands {
		switch operand := e.names(e.nameAt(span)); {
		case operand == nil:
			e.failUndefined(span, "no curve is named "+quote(e.nameAt(span)))
		case operand.failed:
			e.dependOnBroken(span, operand)
		case operand.role != roleCurve:
			e.fail(CodeUndefinedName, span, quote(operand.name)+` is not a curve; define it with "curve `+operand.name+`: ..."`)
		default:
			m.operands = append(m.operands, operand)
		}
	}
	if m.statement.Kind == syntax.Fiber {
		if m.role = roleFiber; len(m.operands) > 0 {
			m.variables = m.operands[0].variables
		}
	}
}

func quote(text string) string { return `"` + syntax.Excerpt(text) + `"` }

func replacement(title string, span Span, text string) Fix {
	return Fix{Title: title, Edits: []Edit{{Span: span, NewText: text}}}
}

func isInteger(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
