import * as z from 'zod';
import { skuOf } from './cpus.ts';
import { CPU_DIR, fieldOf, type System } from './system.ts';

const Text = z.string().max(1000);

/** What a verdict was measured on. Null stands for "this host does not say". */
export const Host = z.object({
  cpu: Text,
  /** A --sku name, or the vendor, family and model of a CPU that has none. Verdicts are kept by it. */
  cpuFamily: z.string().regex(/^[\w.-]{1,64}$/),
  kernel: Text,
  compiler: Text,
  flags: Text,
  governor: Text.nullable(),
  turbo: z.boolean().nullable(),
  smt: z.boolean().nullable(),
  virtualMachine: z.boolean(),
});
export type Host = z.infer<typeof Host>;

export function cpuIdOf(system: System): string {
  const info = system('/proc/cpuinfo');
  const field = (name: string): string | undefined => fieldOf(info, name);
  if (field('CPU part')) return `arm-${field('CPU implementer')}-${field('CPU part')}`;
  const model = Number(field('model') ?? 0)
    .toString(16)
    .toUpperCase()
    .padStart(2, '0');
  return `${field('vendor_id') ?? 'unknown'}-${field('cpu family') ?? 0}-${model}-${field('stepping') ?? 0}`.replace(
    /[^\w.-]/g,
    '',
  );
}

export function cpuFamilyOf(system: System): string {
  const id = cpuIdOf(system);
  const sku = skuOf(id);
  return sku === 'generic' ? id.replace(/-\d+$/, '') : sku;
}

export function probeHost(system: System, core: number, toolchain: Pick<Host, 'compiler' | 'flags'>): Host {
  const info = system('/proc/cpuinfo');
  const flag = (path: string, on: string): boolean | null => {
    const value = system(`${CPU_DIR}/${path}`);
    return value === undefined ? null : value === on;
  };
  // arm64 has no hypervisor flag; there the firmware's names tell.
  const firmware = `${system('/sys/class/dmi/id/sys_vendor')} ${system('/sys/class/dmi/id/product_name')}`;
  return {
    cpu: fieldOf(info, 'model name') ?? cpuIdOf(system),
    cpuFamily: cpuFamilyOf(system),
    kernel: system('/proc/sys/kernel/osrelease') ?? 'unknown',
    compiler: toolchain.compiler.slice(0, 1000),
    flags: toolchain.flags.slice(0, 1000),
    governor: system(`${CPU_DIR}/cpu${core}/cpufreq/scaling_governor`) ?? null,
    turbo: flag('intel_pstate/no_turbo', '0') ?? flag('cpufreq/boost', '1'),
    smt: flag('smt/active', '1'),
    virtualMachine:
      /\bhypervisor\b/.test(fieldOf(info, 'flags') ?? '') ||
      /QEMU|KVM|VMware|Virtual|Google|Amazon EC2 (?!.*metal)/.test(firmware),
  };
}
