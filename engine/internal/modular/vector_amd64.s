//go:build !purego

#include "textflag.h"

// The kernels of vector.go. Each takes eight residues at a time with AVX-512
// where it may, then four at a time with AVX2; n is a multiple of four.
// Register 15 holds p, 14 holds 1/p, and 13 the rounder. AX counts residues
// done, and CX those left.

DATA rounder<>+0(SB)/8, $0x4338000000000000
GLOBL rounder<>(SB), RODATA|NOPTR, $8

#define CONSTANTS(P, INVERSE, ROUNDER) \
	VBROADCASTSD (BX), P;        \
	VBROADCASTSD 8(BX), INVERSE; \
	VBROADCASTSD rounder<>(SB), ROUNDER

// T = T − round(T/p)·p, using Q.
#define REDUCE(T, Q, P, INVERSE, ROUNDER) \
	VMOVAPD      ROUNDER, Q;    \
	VFMADD231PD  INVERSE, T, Q; \
	VSUBPD       ROUNDER, Q, Q; \
	VFNMADD231PD P, Q, T

// A = A·B mod p, using H and Q.
#define MUL(A, B, H, Q, P, INVERSE, ROUNDER) \
	VMULPD      B, A, H;               \
	VFMSUB213PD H, B, A;               \
	REDUCE(H, Q, P, INVERSE, ROUNDER); \
	VADDPD      H, A, A

#define ZMUL(A, B) MUL(A, B, Z8, Z9, Z15, Z14, Z13)
#define YMUL(A, B) MUL(A, B, Y8, Y9, Y15, Y14, Y13)
#define ZREDUCE(T) REDUCE(T, Z9, Z15, Z14, Z13)
#define YREDUCE(T) REDUCE(T, Y9, Y15, Y14, Y13)

// func mulRows(f *Field, n int, z, a, b *float64)
TEXT ·mulRows(SB), NOSPLIT, $0-40
	MOVQ f+0(FP), BX
	MOVQ n+8(FP), CX
	MOVQ z+16(FP), DI
	MOVQ a+24(FP), SI
	MOVQ b+32(FP), DX
	XORQ AX, AX
	CMPQ ·lanes(SB), $8
	JNE  narrow
	CONSTANTS(Z15, Z14, Z13)

eight:
	CMPQ CX, $8
	JLT  narrow
	VMOVUPD (SI)(AX*8), Z0
	VMOVUPD (DX)(AX*8), Z1
	ZMUL(Z0, Z1)
	VMOVUPD Z0, (DI)(AX*8)
	ADDQ $8, AX
	SUBQ $8, CX
	JMP  eight

narrow:
	CONSTANTS(Y15, Y14, Y13)

four:
	CMPQ CX, $4
	JLT  done
	VMOVUPD (SI)(AX*8), Y0
	VMOVUPD (DX)(AX*8), Y1
	YMUL(Y0, Y1)
	VMOVUPD Y0, (DI)(AX*8)
	ADDQ $4, AX
	SUBQ $4, CX
	JMP  four

done:
	VZEROUPPER
	RET

// func subProducts(f *Field, n int, z, u, a, v, b *float64)
TEXT ·subProducts(SB), NOSPLIT, $0-56
	MOVQ f+0(FP), BX
	MOVQ n+8(FP), CX
	MOVQ z+16(FP), DI
	MOVQ u+24(FP), SI
	MOVQ a+32(FP), DX
	MOVQ v+40(FP), R8
	MOVQ b+48(FP), R9
	XORQ AX, AX
	CMPQ ·lanes(SB), $8
	JNE  narrow
	CONSTANTS(Z15, Z14, Z13)

eight:
	CMPQ CX, $8
	JLT  narrow
	VMOVUPD (SI)(AX*8), Z0
	VMOVUPD (DX)(AX*8), Z1
	VMOVUPD (R8)(AX*8), Z2
	VMOVUPD (R9)(AX*8), Z3
	VMOVUPD (DI)(AX*8), Z4
	ZMUL(Z0, Z1)
	ZMUL(Z2, Z3)
	VSUBPD  Z0, Z4, Z4
	VSUBPD  Z2, Z4, Z4
	ZREDUCE(Z4)
	VMOVUPD Z4, (DI)(AX*8)
	ADDQ $8, AX
	SUBQ $8, CX
	JMP  eight

narrow:
	CONSTANTS(Y15, Y14, Y13)

four:
	CMPQ CX, $4
	JLT  done
	VMOVUPD (SI)(AX*8), Y0
	VMOVUPD (DX)(AX*8), Y1
	VMOVUPD (R8)(AX*8), Y2
	VMOVUPD (R9)(AX*8), Y3
	VMOVUPD (DI)(AX*8), Y4
	YMUL(Y0, Y1)
	YMUL(Y2, Y3)
	VSUBPD  Y0, Y4, Y4
	VSUBPD  Y2, Y4, Y4
	YREDUCE(Y4)
	VMOVUPD Y4, (DI)(AX*8)
	ADDQ $4, AX
	SUBQ $4, CX
	JMP  four

done:
	VZEROUPPER
	RET

// func addScaled(f *Field, n int, z, a, b *float64, u, v float64)
TEXT ·addScaled(SB), NOSPLIT, $0-56
	MOVQ f+0(FP), BX
	MOVQ n+8(FP), CX
	MOVQ z+16(FP), DI
	MOVQ a+24(FP), SI
	MOVQ b+32(FP), DX
	XORQ AX, AX
	CMPQ ·lanes(SB), $8
	JNE  narrow
	CONSTANTS(Z15, Z14, Z13)
	VBROADCASTSD u+40(FP), Z10
	VBROADCASTSD v+48(FP), Z11

eight:
	CMPQ CX, $8
	JLT  narrow
	VMOVUPD (SI)(AX*8), Z0
	VMOVUPD (DX)(AX*8), Z1
	ZMUL(Z0, Z10)
	ZMUL(Z1, Z11)
	VADDPD  (DI)(AX*8), Z0, Z0
	VADDPD  Z1, Z0, Z0
	ZREDUCE(Z0)
	VMOVUPD Z0, (DI)(AX*8)
	ADDQ $8, AX
	SUBQ $8, CX
	JMP  eight

narrow:
	CONSTANTS(Y15, Y14, Y13)
	VBROADCASTSD u+40(FP), Y10
	VBROADCASTSD v+48(FP), Y11

four:
	CMPQ CX, $4
	JLT  done
	VMOVUPD (SI)(AX*8), Y0
	VMOVUPD (DX)(AX*8), Y1
	YMUL(Y0, Y10)
	YMUL(Y1, Y11)
	VADDPD  (DI)(AX*8), Y0, Y0
	VADDPD  Y1, Y0, Y0
	YREDUCE(Y0)
	VMOVUPD Y0, (DI)(AX*8)
	ADDQ $4, AX
	SUBQ $4, CX
	JMP  four

done:
	VZEROUPPER
	RET

// func scale(f *Field, n int, z, a *float64, u float64)
TEXT ·scale(SB), NOSPLIT, $0-40
	MOVQ f+0(FP), BX
	MOVQ n+8(FP), CX
	MOVQ z+16(FP), DI
	MOVQ a+24(FP), SI
	XORQ AX, AX
	CMPQ ·lanes(SB), $8
	JNE  narrow
	CONSTANTS(Z15, Z14, Z13)
	VBROADCASTSD u+32(FP), Z10

eight:
	CMPQ CX, $8
	JLT  narrow
	VMOVUPD (SI)(AX*8), Z0
	ZMUL(Z0, Z10)
	VMOVUPD Z0, (DI)(AX*8)
	ADDQ $8, AX
	SUBQ $8, CX
	JMP  eight

narrow:
	CONSTANTS(Y15, Y14, Y13)
	VBROADCASTSD u+32(FP), Y10

four:
	CMPQ CX, $4
	JLT  done
	VMOVUPD (SI)(AX*8), Y0
	YMUL(Y0, Y10)
	VMOVUPD Y0, (DI)(AX*8)
	ADDQ $4, AX
	SUBQ $4, CX
	JMP  four

done:
	VZEROUPPER
	RET
