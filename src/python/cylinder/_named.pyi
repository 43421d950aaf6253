import numpy as np

jv: np.ufunc
yv: np.ufunc
iv: np.ufunc
kv: np.ufunc
hankel1: np.ufunc
hankel2: np.ufunc
jn: np.ufunc
yn: np.ufunc
kn: np.ufunc

jve: np.ufunc
yve: np.ufunc
ive: np.ufunc
kve: np.ufunc
hankel1e: np.ufunc
hankel2e: np.ufunc

j0: np.ufunc
j1: np.ufunc
y0: np.ufunc
y1: np.ufunc
i0: np.ufunc
i1: np.ufunc
k0: np.ufunc
k1: np.ufunc
i0e: np.ufunc
i1e: np.ufunc
k0e: np.ufunc
k1e: np.ufunc

airy: np.ufunc
airye: np.ufunc

log_jv: np.ufunc
log_yv: np.ufunc
log_iv: np.ufunc
log_kv: np.ufunc
log_hankel1: np.ufunc
log_hankel2: np.ufunc

jv_ratio: np.ufunc
yv_ratio: np.ufunc
iv_ratio: np.ufunc
kv_ratio: np.ufunc
hankel1_ratio: np.ufunc
hankel2_ratio: np.ufunc

jv_normalized: np.ufunc
iv_normalized: np.ufunc
kv_normalized: np.ufunc
log_iv_normalized: np.ufunc
log_kv_normalized: np.ufunc
jv_order_derivative: np.ufunc
yv_order_derivative: np.ufunc
iv_order_derivative: np.ufunc
kv_order_derivative: np.ufunc
hankel1_order_derivative: np.ufunc
hankel2_order_derivative: np.ufunc
