package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"

	"github.com/curvels/curvels/lsp/report"
)

const (
	// progressDelay keeps quick work from flickering.
	progressDelay = 300 * time.Millisecond
	progressTick  = 100 * time.Millisecond
)

// progress is a line on a terminal that tells what long work is at. It uses no
// escape sequence, so any terminal shows it. A nil *progress shows nothing.
type progress struct {
	mu    sync.Mutex
	timer *time.Timer
	// title is empty between pieces of work.
	title, stage string
	done, total  int
	started      time.Time
	// shown is the width of what is on the screen.
	shown int
}

// startProgress makes the work on file show, if standard error is a terminal.
func startProgress(file *report.File) *progress {
	if !term.IsTerminal(int(os.Stderr.Fd())) {
		return nil
	}
	p := &progress{}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.timer = time.AfterFunc(progressDelay, p.draw)
	file.Starting, file.Options.Progress = p.begin, p.step
	return p
}

func (p *progress) begin(title string) {
	if p == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.erase()
	p.title, p.stage, p.total, p.started = title, "working", 0, time.Now()
}

// rest takes the line off the screen until the next work begins.
func (p *progress) rest() { p.begin("") }

func (p *progress) step(stage string, done, total int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.stage, p.done, p.total = stage, done, total
}

func (p *progress) draw() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.timer == nil {
		return
	}
	p.timer.Reset(progressTick)
	if p.title == "" {
		return
	}
	text := p.title + ": " + p.stage
	if p.total > 1 {
		text += fmt.Sprintf(" %d/%d", p.done, p.total)
	}
	line := []rune(fmt.Sprintf("%s (%.1f s)", text, time.Since(p.started).Seconds()))
	// A line that wraps cannot be overwritten.
	if width, _, err := term.GetSize(int(os.Stderr.Fd())); err == nil && width > 0 && len(line) >= width {
		line = line[len(line)-width+1:]
	}
	p.shown = max(p.shown, len(line))
	fmt.Fprintf(os.Stderr, "\r%-*s", p.shown, string(line))
}

func (p *progress) erase() {
	if p.shown > 0 {
		fmt.Fprint(os.Stderr, "\r"+strings.Repeat(" ", p.shown)+"\r")
		p.shown = 0
	}
}

func (p *progress) stop() {
	if p == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.erase()
	p.timer.Stop()
	p.timer = nil
}

// above returns w with each write moving the line out of its way.
func (p *progress) above(w io.Writer) io.Writer {
	if p == nil {
		return w
	}
	return writerAbove{p, w}
}

type writerAbove struct {
	line *progress
	w    io.Writer
}

func (a writerAbove) Write(data []byte) (int, error) {
	a.line.mu.Lock()
	defer a.line.mu.Unlock()
	a.line.erase()
	return a.w.Write(data)
}
