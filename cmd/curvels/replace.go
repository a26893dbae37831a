package main

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// replaceFile gives a file new contents in one step, so that a crash or a full
// disk leaves the old ones. The file keeps its mode and, where the system lets
// it, its owner. A symbolic link stays, and its target changes.
func replaceFile(path string, data []byte) error {
	if err := replaceTarget(path, data); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, cause(err))
	}
	return nil
}

func replaceTarget(path string, data []byte) error {
	old, err := os.Stat(path)
	mode := fs.FileMode(0o666)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return err
	case !old.Mode().IsRegular():
		return errors.New("it is not a regular file")
	case old.Mode().Perm()&0o222 == 0:
		return errors.New("it is read-only")
	default:
		if path, err = filepath.EvalSymlinks(path); err != nil {
			return err
		}
		// Nobody else may read the draft before it has the file's own mode.
		mode = 0o600
	}
	draft, err := os.OpenFile(filepath.Join(filepath.Dir(path), fmt.Sprintf(".curvels-%x", rand.Uint64())), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	err = fill(draft, data, old)
	if closeErr := draft.Close(); err == nil {
		err = closeErr
	}
	if err == nil {
		err = os.Rename(draft.Name(), path)
	}
	if err != nil {
		_ = os.Remove(draft.Name())
	}
	return err
}

func fill(draft *os.File, data []byte, old fs.FileInfo) error {
	if _, err := draft.Write(data); err != nil {
		return err
	}
	if old != nil {
		keepOwner(draft, old)
		if err := draft.Chmod(old.Mode()); err != nil {
			return err
		}
	}
	return draft.Sync()
}
