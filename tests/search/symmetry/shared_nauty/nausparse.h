// What nauty defines if it was configured without --enable-tls.
#define HAVE_TLS 0
