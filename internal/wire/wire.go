// Package wire copies Go values between the page and its workers. Both run one
// build, so the encoding needs no names or versions, and slices of numbers move
// as plain memory. Nothing in this encoding is ever stored.
//
// It handles booleans, numbers, strings, slices, arrays, maps, pointers and the
// exported fields of structs. Empty slices and maps arrive as nil.
package wire

import (
	"encoding/binary"
	"errors"
	"reflect"
	"unsafe"
)

// Encode returns the encoding of *value.
func Encode[T any](value *T) []byte { return encode(nil, reflect.ValueOf(value).Elem()) }

// Decode fills *value, which must be zero, from what Encode made of the same type.
func Decode[T any](data []byte, value *T) error {
	d := decoder{data: data}
	d.decode(reflect.ValueOf(value).Elem())
	if d.failed || len(d.data) > 0 {
		return errors.New("a message between the page and its worker is damaged")
	}
	return nil
}

// flat reports whether values of type t hold no pointers and no padding.
func flat(t reflect.Type) bool {
	return t.Kind() >= reflect.Bool && t.Kind() <= reflect.Float64 || t.Kind() == reflect.Array && flat(t.Elem())
}

// memory returns the bytes of count flat values that begin with the addressable first.
func memory(first reflect.Value, count int) []byte {
	return unsafe.Slice((*byte)(first.Addr().UnsafePointer()), count*int(first.Type().Size()))
}

func encode(out []byte, v reflect.Value) []byte {
	if flat(v.Type()) {
		return append(out, memory(v, 1)...)
	}
	switch v.Kind() {
	case reflect.String:
		return append(binary.AppendUvarint(out, uint64(v.Len())), v.String()...)
	case reflect.Pointer:
		if v.IsNil() {
			return append(out, 0)
		}
		return encode(append(out, 1), v.Elem())
	case reflect.Struct:
		for i := range v.NumField() {
			if field := v.Field(i); field.CanSet() {
				out = encode(out, field)
			}
		}
	case reflect.Slice, reflect.Array:
		out = binary.AppendUvarint(out, uint64(v.Len()))
		if v.Len() > 0 && flat(v.Type().Elem()) {
			return append(out, memory(v.Index(0), v.Len())...)
		}
		for i := range v.Len() {
			out = encode(out, v.Index(i))
		}
	case reflect.Map:
		out = binary.AppendUvarint(out, uint64(v.Len()))
		key, value := entry(v)
		for entries := v.MapRange(); entries.Next(); {
			key.SetIterKey(entries)
			value.SetIterValue(entries)
			out = encode(encode(out, key), value)
		}
	default:
		panic("wire: cannot encode " + v.Type().String())
	}
	return out
}

// entry returns a new addressable key and value for the map m.
func entry(m reflect.Value) (key, value reflect.Value) {
	return reflect.New(m.Type().Key()).Elem(), reflect.New(m.Type().Elem()).Elem()
}

type decoder struct {
	data   []byte
	failed bool
}

func (d *decoder) take(n int) []byte {
	if n > len(d.data) {
		d.failed, n = true, len(d.data)
	}
	taken := d.data[:n]
	d.data = d.data[n:]
	return taken
}

// count reads a length. No item is shorter than a byte, which bounds what a damaged message can allocate.
func (d *decoder) count() int {
	n, size := binary.Uvarint(d.data)
	if size <= 0 || n > uint64(len(d.data)) {
		d.failed = true
		return 0
	}
	d.take(size)
	return int(n)
}

func (d *decoder) fill(memory []byte) { copy(memory, d.take(len(memory))) }

func (d *decoder) decode(v reflect.Value) {
	if flat(v.Type()) {
		d.fill(memory(v, 1))
		return
	}
	switch v.Kind() {
	case reflect.String:
		v.SetString(string(d.take(d.count())))
	case reflect.Pointer:
		if flag := d.take(1); len(flag) == 1 && flag[0] == 1 {
			v.Set(reflect.New(v.Type().Elem()))
			d.decode(v.Elem())
		}
	case reflect.Struct:
		for i := range v.NumField() {
			if field := v.Field(i); field.CanSet() {
				d.decode(field)
			}
		}
	case reflect.Slice, reflect.Array:
		d.decodeItems(v, d.count())
	case reflect.Map:
		for range d.count() {
			if v.IsNil() {
				v.Set(reflect.MakeMap(v.Type()))
			}
			key, value := entry(v)
			d.decode(key)
			d.decode(value)
			v.SetMapIndex(key, value)
		}
	default:
		panic("wire: cannot decode " + v.Type().String())
	}
}

func (d *decoder) decodeItems(v reflect.Value, n int) {
	if n > 0 && v.Kind() == reflect.Slice {
		v.Set(reflect.MakeSlice(v.Type(), n, n))
	}
	if v.Len() > 0 && flat(v.Type().Elem()) {
		d.fill(memory(v.Index(0), v.Len()))
		return
	}
	for i := range v.Len() {
		d.decode(v.Index(i))
	}
}
