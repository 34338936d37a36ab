// Epact's static library shares a program with another Rust library and with the C library's maths.
#include <epact.h>
#include <errno.h>
#include <math.h>
#include <stdio.h>

int other_catches_a_panic(void);

int main(void) {
    epact_persian persian;
    if (epact_persian_from_fixed(739330, &persian) != EPACT_OK || persian.day != 30) {
        return puts("Epact gave a wrong date");
    }
    if (!other_catches_a_panic()) {
        return puts("the other library cannot unwind");
    }
    volatile double negative = -1;
    errno = 0;
    if (!isnan(sqrt(negative)) || errno != EDOM) {
        return puts("sqrt is not the C library's");
    }
    return 0;
}
