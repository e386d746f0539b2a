// The whole public interface of bix.
#ifndef BIX_BIX_H_
#define BIX_BIX_H_

#include "bix/audit.h"
#include "bix/cluster.h"
#include "bix/error.h"
#include "bix/extension.h"
#include "bix/generate.h"
#include "bix/graph.h"
#include "bix/options.h"
#include "bix/problem.h"
#include "bix/read.h"
#include "bix/result.h"
#include "bix/share.h"
#include "bix/solve.h"
#include "bix/verify.h"
#include "bix/write.h"

#endif  // BIX_BIX_H_
